import { createRoot } from 'react-dom/client'
import type { Container } from '#core'
import { changeUser } from '#sign-in'
import { userScopes } from '../runtime/user-scope'
import { createConsole } from './console'
import type { Host } from './host'
import { Launcher } from './launcher'
import { recordTimeline } from './timeline'

/** Adds the button and `window.app`. Only the recorder runs from the start; the rest loads when it is used. */
export function installDevtools(container: Container): void {
  const { scope } = container.get(userScopes)
  const host: Host = {
    container,
    scope,
    restart: () => scope().get(changeUser).commit({ status: 'unchecked' }),
  }
  const timeline = recordTimeline(container)
  Object.assign(window, { app: createConsole(host) })

  // A React root of its own, so that nothing here can make the app render.
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <Launcher host={host} timeline={timeline} />,
  )
}
