export * from '@clean-react-starter/kit/server/http.ts'
