import { join } from 'node:path'
import type { Config } from 'tailwindcss'
import { kitFolder } from '../cli/home.js'

const surfaces = [
  'card',
  'popover',
  'primary',
  'secondary',
  'muted',
  'accent',
  'destructive',
  'sidebar',
  'sidebar-primary',
  'sidebar-accent',
]
const plain = [
  'background',
  'foreground',
  'success',
  'border',
  'input',
  'ring',
  'sidebar-border',
  'sidebar-ring',
]
const charts = ['chart-1', 'chart-2', 'chart-3', 'chart-4', 'chart-5']
const colors = [...surfaces.flatMap((name) => [name, `${name}-foreground`]), ...plain, ...charts]

/** Gives Tailwind a class for each token. The values are in the project's src/ui/theme.css. */
export const preset: Config = {
  // The developer panel has classes too.
  content: [join(kitFolder, 'devtools/**/*.tsx').replaceAll('\\', '/')],
  darkMode: 'selector',
  theme: {
    extend: {
      colors: Object.fromEntries(colors.map((name) => [name, `var(--${name})`])),
      spacing: { sidebar: '15rem' },
      borderRadius: {
        sm: 'calc(var(--radius) * 0.6)',
        md: 'calc(var(--radius) * 0.8)',
        lg: 'var(--radius)',
        xl: 'calc(var(--radius) * 1.4)',
      },
      fontFamily: { sans: 'var(--font-body)', heading: 'var(--font-heading)', mono: 'var(--font-code)' },
      keyframes: {
        enter: { from: { opacity: '0', translate: '0 0.375rem' } },
        progress: { from: { width: '0' }, to: { width: '90%' } },
      },
      animation: {
        enter: 'enter 150ms ease-out',
        // The delay keeps the bar from flashing on a quick change of route.
        progress: 'progress 8s cubic-bezier(0, 0.9, 0.2, 1) 150ms both',
      },
    },
  },
}
