import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { apiUrl, override } from '@/core'
import { AppRoot, createApp } from './app/app'
import { createAppContainer } from './app/container'
import { deployedApiUrl } from './app/deployment'
import { watchForMissingCode } from './app/missing-code'
import { installPolyfills } from './app/polyfills'
import { ConfigErrorPage } from './app/shell/config-error-page'
import { tolerateTranslators } from './app/translators'
import { userScopes } from './app/user-scope'
import { installDevtools } from './devtools'

// Nothing awaits this at the top level: a page's code imports this module, and each would wait for the other.
async function start(element: HTMLElement): Promise<void> {
  installPolyfills()
  tolerateTranslators()
  watchForMissingCode()
  const container = createAppContainer([override(apiUrl, deployedApiUrl)])
  if (__DEVTOOLS__) installDevtools({ container, ...container.get(userScopes) })
  const app = createApp(container)
  const configError = Promise.resolve(container.resolve(apiUrl)).then(
    () => undefined,
    (error: unknown) => error,
  )

  // With no server to need, the app should work offline, so it fetches every page's code now.
  if (__IN_MEMORY__) {
    for (const route of Object.values(app.router.routesById)) void app.router.loadRouteChunk(route)
  }

  // The frame in index.html stays until the first page can take its place.
  await app.router.load()
  const root = createRoot(element)
  root.render(
    <StrictMode>
      <AppRoot app={app} />
    </StrictMode>,
  )

  const error = await configError
  if (error) root.render(<ConfigErrorPage error={error} />)
}

const element = document.getElementById('root')
if (!element) throw new Error('index.html has no element with the id "root".')
// public/start-failure.js marks a browser that is too old, and shows its message for a reported error.
if (!element.hasAttribute('data-too-old')) start(element).catch(reportError)
