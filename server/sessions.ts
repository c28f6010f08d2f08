export * from '@clean-react-starter/kit/server/sessions.ts'
