// Shows the message in index.html. Once the app has drawn a page, that template is gone.
addEventListener(
  'error',
  ({ target }) => {
    const template = document.getElementById('start-failure')
    if (!template || (target !== window && target.type !== 'module')) return
    template.content.querySelector('button').onclick = () => location.reload()
    template.replaceWith(template.content)
  },
  true, // A script's failure to load does not bubble.
)
