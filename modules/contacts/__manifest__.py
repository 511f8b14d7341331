{
    'name': "Contacts",
    'summary': "The address book",
    'category': 'Sales/CRM',
    'version': '1.0',
    'license': 'MIT',
    'application': True,
    'depends': ['base', 'mail'],
    'data': ['views/contacts.xml'],
}
