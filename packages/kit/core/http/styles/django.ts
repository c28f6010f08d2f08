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
  // Only its words tell this 403 from others, and they follow Accept-Language. Add those of your languages.
  isSignedOut: (status, message) =>
    status === 403 && /credentials were not provided|Anmeldedaten fehlen|تزويد بيانات الدخول/.test(message),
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
