import { registry } from '@web/core/registry';

registry.category('web_tour.tours').add('estate_tour', {
  url: '/web',
  steps: () => [
    {
      trigger: '.o_app[data-menu-xmlid="estate.menu_root"]',
      content: 'Your properties are listed here.',
      position: 'bottom',
    },
  ],
});
