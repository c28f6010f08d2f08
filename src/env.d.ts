/** Whether this build holds the in-memory gateways. When false, the bundler drops them. */
declare const __IN_MEMORY__: boolean

/** Whether this build holds the developer tools: in development, and when it runs in memory by default. */
declare const __DEVTOOLS__: boolean

/** The checked settings. Read them through the `config` service, which a test can swap. */
declare const __CONFIG__: import('./core/settings/config').Config

interface ImportMetaEnv {
  /** `name` in package.json. It prefixes the keys in browser storage. */
  readonly APP_NAME: string
  /** `displayName` in package.json. */
  readonly APP_TITLE: string
}
