{'name': "Totals of jobs", 'depends': ['base']}
