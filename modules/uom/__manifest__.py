{
    'name': "Units of Measure",
    'summary': "Units, and the conversions between them",
    'category': 'Sales/Sales',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['base'],
    'data': [
        'security/groups.xml',
        'security/ir.model.access.csv',
        'data/uom.category.csv',
        'data/uom.uom.csv',
        'views/units.xml',
    ],
}
