{
    'name': "Sales Orders",
    'summary': "Quotations, orders and their invoices",
    'category': 'Sales/Sales',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['sales_team', 'account'],
    'data': [
        'security/rules.xml',
        'security/ir.model.access.csv',
        'reports/order.xml',
        'data/data.xml',
        'views/invoicing.xml',
        'views/orders.xml',
        'views/analysis.xml',
        'views/extensions.xml',
        'views/menus.xml',
    ],
}
