export * from '@clean-react-starter/kit/server/files.ts'
