import type { ApiStyle } from '../style'

/** Django REST Framework, with `PageNumberPagination`, `OrderingFilter` and `SearchFilter`. */
export const style: ApiStyle = {
  name: 'django',
  finalSlash: 'always',
  keys: 'snake',
  references: 'bare',
  blankText: 'empty',
  update: 'PATCH',
  csrf: { cookie: 'csrftoken', header: 'X-CSRFToken' },
  // With sessions, it answers 403 both to nobody and to a user who may not.
  isSignedOut: (status, message) => status === 403 && message.includes('credentials were not provided'),
  list: {
    page: ({ page }) => ({ page }),
    // The id breaks ties, or a database could show one record on two pages, and another on none.
    sort: (key, isDescending) => ({ ordering: `${isDescending ? '-' : ''}${key},id` }),
    search: (search) => ({ search }),
    items: 'results',
    total: 'count',
    next: 'next',
  },
}
