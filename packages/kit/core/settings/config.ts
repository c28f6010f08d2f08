import { type Service, service } from '../di/service'
import type { Register } from '../use-case/current-user'

/** Which side of a gateway answers. */
export type GatewaySide = 'memory' | 'remote'

/** The settings that reach the browser. `tools/settings` has checked them by then. */
export interface Config {
  readonly apiUrl: string
  readonly gateways: {
    readonly default: GatewaySide
    readonly exceptions: Readonly<Record<string, GatewaySide>>
  }
  readonly memoryLatencyMs: number
}

/** The settings that the app was built with. */
export const config = service({
  name: 'config',
  lifetime: 'singleton',
  create: (): Config => __CONFIG__,
})

/** The API's address, with no final slash. main.tsx overrides it with the one in config.json. */
export const apiUrl = service({
  name: 'apiUrl',
  lifetime: 'singleton',
  needs: { config },
  create: (deps): string => deps.config.apiUrl,
})

/** The values of the settings that src/settings.ts declares. */
export type OwnSettings = Register extends { settings: infer Values } ? Readonly<Values> : never

/** The app's own settings. Only the app knows them, so it overrides this. */
export const settings: Service<OwnSettings> = service({
  name: 'settings',
  lifetime: 'singleton',
  create(): OwnSettings {
    throw new Error('This container has no settings. Make it with createAppContainer.')
  },
})
