<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/ogden/Ogden">
    <file preprocess="xml-stripblanks">export-popover.ui</file>
    <file preprocess="xml-stripblanks">pane.ui</file>
    <file preprocess="xml-stripblanks">preferences.ui</file>
    <file preprocess="xml-stripblanks">step-bar.ui</file>
    <file preprocess="xml-stripblanks">tab.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file preprocess="xml-stripblanks">word-bar.ui</file>
  </gresource>
</gresources>
