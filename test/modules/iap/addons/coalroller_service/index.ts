import { asValues, defineModule, HostFunction, UserError } from 'inlay';

export default defineModule({
  routes: [
    {
      path: '/coal/roll',
      auth: 'none',
      write: true,
      call: ({ env }, { account_token, dbuuid, tons }) =>
        env.model('iap.tools').call('iap_charge', {
          key: env.model('ir.config_parameter').call('get_param', { key: 'coalroller.service_key' }),
          account_token,
          dbuuid,
          credit: 5,
          description: 'Rolling coal',
          credit_template: 'coalroller_service.no_credit',
          work: new HostFunction('roll', ['transaction'], ({ transaction }) => {
            if (!tons) throw new UserError('There is no coal.');
            asValues(transaction, 'transaction').credit = tons;
            return `${tons} tons rolled`;
          }),
        }),
    },
  ],
});
