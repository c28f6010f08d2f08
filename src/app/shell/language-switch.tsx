import { languageChoice, offeredLanguages } from '@clean-react-starter/kit/runtime'
import { Languages } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { AppError, events, msg, useService, useText } from '@/core'

/** The browser's own `<select>`. On a narrow screen only its icon shows. */
export function LanguageSwitch(): ReactNode {
  const { t, language } = useText()
  const offered = useService(offeredLanguages)
  const { choose } = useService(languageChoice)
  const bus = useService(events)
  // It shows while its messages are on their way, so that an arrow key goes on from there.
  const [wanted, setWanted] = useState<string>()
  if (offered.length < 2) return null

  async function chosen(code: string): Promise<void> {
    setWanted(code)
    await choose(code).catch((cause: unknown) => {
      const message = msg('You may be offline, or the app may have been updated. Reload, and try again.')
      const error = new AppError('offline', { message, cause })
      bus.emit('failure', { title: msg('The language could not be loaded'), error })
    })
    setWanted((latest) => (latest === code ? undefined : latest))
  }

  return (
    <div className="relative shrink-0 text-muted-foreground hover:text-foreground">
      <select
        aria-label={t('Language')}
        value={wanted ?? language.code}
        onChange={(event) => void chosen(event.target.value)}
        className="block h-8 cursor-pointer appearance-none rounded-lg bg-secondary ps-8 text-sm text-foreground *:text-foreground max-sm:w-8 max-sm:text-transparent sm:pe-2.5"
      >
        {offered.map(({ code, name }) => (
          <option key={code} value={code} lang={code} translate="no">
            {name}
          </option>
        ))}
      </select>
      <Languages className="pointer-events-none absolute start-2 top-2 size-4" />
    </div>
  )
}
