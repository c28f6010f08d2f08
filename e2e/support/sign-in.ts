export * from '@clean-react-starter/kit/e2e/sign-in.ts'
