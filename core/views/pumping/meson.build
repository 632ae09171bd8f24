core_sources += files('lasso.c')
