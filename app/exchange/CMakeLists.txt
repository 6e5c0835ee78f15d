flowrel_app_module(exchange flowrel_report Qt6::PrintSupport)
