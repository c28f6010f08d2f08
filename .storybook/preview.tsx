import { currentLanguage, setLanguage } from '@clean-react-starter/kit/core'
import { fetchMessages } from '@clean-react-starter/kit/runtime'
import type { Preview } from '@storybook/react-vite'
import { type ReactNode, useLayoutEffect } from 'react'
import '../src/ui/styles.css'
import orchard from '@clean-react-starter/kit/storybook/orchard.css?raw'

const switchOf = (title: string, items: readonly (string | object)[]): object => ({
  toolbar: { title, items, dynamicTitle: true },
})

function Frame({ globals, children }: { globals: Record<string, string>; children: ReactNode }): ReactNode {
  const { theme, brand, language, direction = 'auto' } = globals

  useLayoutEffect(() => {
    document.documentElement.classList.toggle('dark', theme === 'dark')
    document.documentElement.dir = direction === 'auto' ? currentLanguage().direction : direction
  }, [theme, language, direction])

  return (
    <main className="mx-auto max-w-3xl">
      {brand === 'orchard' && <style>{orchard}</style>}
      {children}
    </main>
  )
}

export default {
  globalTypes: {
    theme: switchOf('Theme', ['light', 'dark']),
    brand: switchOf('Brand', ['default', 'orchard']),
    language: switchOf(
      'Language',
      __LANGUAGES__.map(({ code, name }) => ({ value: code, title: name })),
    ),
    direction: switchOf('Direction', ['auto', 'ltr', 'rtl']),
  },
  initialGlobals: { theme: 'light', brand: 'default', language: __LANGUAGES__[0]?.code, direction: 'auto' },
  loaders: [
    async ({ globals }): Promise<void> => {
      const language = __LANGUAGES__.find(({ code }) => code === globals.language)
      if (!language || language.code === currentLanguage().code) return
      setLanguage({ ...language, messages: await fetchMessages(language) })
    },
  ],
  decorators: [
    (Story, { globals }) => (
      <Frame globals={globals}>
        <Story />
      </Frame>
    ),
  ],
  parameters: {
    options: { storySort: { order: ['Guide', ['Tokens', 'Theming'], 'Components', 'Features'] } },
  },
} satisfies Preview
