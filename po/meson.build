translations = i18n.gettext('ogden')
