{
    'name': "Real Estate Invoicing",
    'summary': "Invoices the buyer of a property, and lists a property for each confirmed order",
    'version': '1.0',
    'license': 'MIT',
    'depends': ['estate', 'sale', 'base_automation'],
    'data': [
        'models/links.xml',
        'data/records.xml',
        'automations/invoice_buyer.xml',
        'automations/list_property.xml',
        'views/property_views.xml',
    ],
}
