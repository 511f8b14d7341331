{'name': "Options", 'depends': ['base']}
