// npm leaves these files out of a package, and a new project needs them. So `prepare`, which runs
// before npm packs a folder or a git URL, puts them into one file that it does pack.
import { readFileSync, writeFileSync } from 'node:fs'

const files = ['.gitignore', '.npmrc', 'package-lock.json'].map((name) => [name, readFileSync(name, 'utf8')])

writeFileSync('starter/create/carried.json', JSON.stringify(Object.fromEntries(files)))
