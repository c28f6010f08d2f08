import { useNavigation } from '@clean-react-starter/kit/runtime'
import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { NavIcon } from '../shell/nav-icon'

/** A card for each entry of the navigation, in the same groups. */
export function FeatureCards(): ReactNode {
  return useNavigation().map(({ name, links }) => (
    <section key={name} className="grid gap-4">
      {name && <h2 className="font-heading text-lg font-semibold">{name}</h2>}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(15rem,100%),1fr))] gap-3">
        {links.map((link) => (
          <div
            key={link.to}
            className="relative space-y-2 rounded-xl border bg-card p-5 text-card-foreground shadow-xs transition-colors hover:border-primary"
          >
            <h2 aria-level={name ? 3 : 2} className="flex items-center gap-2.5 font-heading font-semibold">
              <span className="shrink-0 rounded-md bg-primary/10 p-1.5 text-primary">
                <NavIcon entry={link} />
              </span>
              <Link to={link.to} className="after:absolute after:inset-0">
                {link.label}
              </Link>
            </h2>
            <p className="text-sm text-muted-foreground">{link.description}</p>
          </div>
        ))}
      </div>
    </section>
  ))
}
