{
    'name': "TITLE",
    'version': '1.0',
    'license': 'LGPL-3',
    'depends': ['base'],
    'application': True,
    # The files load in this order. One that is not listed is not loaded.
    'data': [
        'models/item.xml',
        'security/ir.model.access.csv',
        'actions/item_actions.xml',
        'views/item_views.xml',
    ],
    'demo': ['demo/items.xml'],
}
