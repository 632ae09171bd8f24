<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/ogden/Ogden">
    <file preprocess="xml-stripblanks" alias="export-popover.ui">tab/export-popover.ui</file>
    <file preprocess="xml-stripblanks" alias="editor-pane.ui">editor/editor-pane.ui</file>
    <file preprocess="xml-stripblanks" alias="help-window.ui">help/help-window.ui</file>
    <file preprocess="xml-stripblanks" alias="rename-bar.ui">editor/rename-bar.ui</file>
    <file preprocess="xml-stripblanks" alias="search-bar.ui">editor/search-bar.ui</file>
    <file preprocess="xml-stripblanks" alias="welcome.ui">editor/welcome.ui</file>
    <file preprocess="xml-stripblanks" alias="preferences.ui">window/preferences.ui</file>
    <file preprocess="xml-stripblanks" alias="step-bar.ui">tab/step-bar.ui</file>
    <file preprocess="xml-stripblanks" alias="entry-bar.ui">tab/entry-bar.ui</file>
    <file preprocess="xml-stripblanks" alias="task.ui">tab/task.ui</file>
    <file preprocess="xml-stripblanks" alias="tab.ui">tab/tab.ui</file>
    <file preprocess="xml-stripblanks" alias="window.ui">window/window.ui</file>
    <file preprocess="xml-stripblanks" alias="word-bar.ui">tab/word-bar.ui</file>
  </gresource>
</gresources>
