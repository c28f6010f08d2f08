// Every spec takes `test` from here. To add a fixture of your own, export an extended one in its place.
export * from '@clean-react-starter/kit/e2e/fixtures.ts'
