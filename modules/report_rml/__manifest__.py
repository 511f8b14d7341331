{
    'name': "RML Reports",
    'summary': "Prints the RML and OpenOffice reports of OpenERP modules",
    'category': 'Technical',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['base'],
    'data': ['views.xml'],
}
