{
    'name': "Credit Broker",
    'summary': "Sell prepaid credits for metered services",
    'category': 'Tools',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['base'],
    'data': [
        'security/groups.xml',
        'security/ir.model.access.csv',
        'views/services.xml',
        'views/accounts.xml',
        'views/menus.xml',
        'views/shop.xml',
    ],
}
