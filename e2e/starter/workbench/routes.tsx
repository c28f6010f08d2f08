import type { NavEntry } from '@clean-react-starter/kit/runtime'
import {
  type AnyRoute,
  createRootRoute,
  createRoute,
  Link,
  type RouteComponent,
} from '@tanstack/react-router'
import { HomePage } from '@/app/home/home-page'
import { Shell } from '@/app/shell/shell'
import { Page } from '@/ui/page'
import { NotesPage } from './notes-page'

const groups = {
  Sales: 'Leads Deals Quotes Contracts Customers Contacts Campaigns Forecasts',
  Finance: 'Invoices Payments Refunds Expenses Budgets Taxes Ledgers Payouts',
  Stock: 'Products Suppliers Warehouses Shipments Returns Batches Transfers Counts',
  People: 'Employees Teams Shifts Absences Reviews Applicants Courses Salaries',
  Support: 'Tickets Chats Articles Surveys Macros Warranties',
}

const root = createRootRoute({ component: Shell })

function route(path: string, component: RouteComponent, nav?: NavEntry): AnyRoute {
  return createRoute({ getParentRoute: () => root, path, component, staticData: { nav } })
}

const features = Object.entries(groups).flatMap(([group, labels], order) =>
  labels
    .split(' ')
    .map((label) =>
      route(
        label.toLowerCase(),
        () => <Page title={label} wide={group === 'Finance'} breadcrumbs={<Link to="/">Home</Link>} />,
        { label, description: `List, add, edit and delete ${label.toLowerCase()}.`, group, order },
      ),
    ),
)

export const routeTree = root.addChildren([
  route('/', HomePage),
  route('notes', NotesPage, { label: 'Notes', description: 'Dialogs, questions and notices.' }),
  route('tickets/audit', () => <Page title="Audit" />, {
    label: 'Audit',
    description: 'Only for those who may.',
    group: 'Administration',
    permission: 'content.create',
  }),
  ...features,
])
