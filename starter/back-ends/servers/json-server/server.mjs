// The CLI of 1.0.0-beta.15 does not pass --host to listen(), so its own app is bound to 127.0.0.1 here.
import { createServer } from 'node:http'
import { createApp } from 'json-server/lib/app.js'
import { Low, Memory } from 'lowdb'
const invoices = Array.from({ length: 30 }, (_, n) => n + 1).map((i) => ({
  id: String(i),
  number: `INV-${String(i).padStart(3, '0')}`,
  amount: i * 10 + 0.5,
  paid: i % 2 === 0,
  dueOn: `2027-01-${String(i).padStart(2, '0')}`,
  note: i % 3 ? `note ${i}` : null,
}))
const app = createApp(new Low(new Memory(), { invoices }), { logger: false })
createServer((req, res) => {
  if (process.env.STOCK !== '1') req.url = req.url.replace(/^\/api/, '')
  app.attach(req, res)
}).listen(Number(process.argv[2]), '127.0.0.1')
