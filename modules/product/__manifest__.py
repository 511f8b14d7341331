{
    'name': "Products",
    'summary': "Products, their categories and pricelists",
    'category': 'Sales/Sales',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['base', 'mail', 'uom'],
    'data': [
        'security/security.xml',
        'security/ir.model.access.csv',
        'data/precisions.xml',
        'data/categories.xml',
        'views/products.xml',
        'views/categories.xml',
        'views/pricelists.xml',
    ],
}
