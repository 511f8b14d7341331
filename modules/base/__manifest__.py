{
    'name': "Base",
    'summary': "Users, contacts, and the models that define all others",
    'category': 'Hidden',
    'version': '1.0',
    'license': 'MIT',
    'depends': [],
    'data': [
        'data/res.lang.csv',
        'data/res.currency.csv',
        'data/categories.xml',
        'security/groups.xml',
        'data/users.xml',
        'security/ir.model.access.csv',
        'security/rules.xml',
        'views/menus.xml',
    ],
}
