<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.ogden.Ogden" path="/org/ogden/Ogden/">
    <key name="empty" type="s">
      <choices><choice value="ε"/><choice value="λ"/></choices>
      <default>'ε'</default>
      <summary>How the empty word is written</summary>
    </key>
    <key name="letters" type="s">
      <choices>
        <choice value="u,x,z,y,v"/><choice value="u,v,w,x,y"/><choice value="u,v,x,y,z"/><choice value="x1,y1,z,y2,x2"/>
      </choices>
      <default>'u,x,z,y,v'</default>
      <summary>The names of the five parts of a pumped word</summary>
    </key>
    <key name="textbook" type="s">
      <choices>
        <choice value="default"/><choice value="sipser"/><choice value="hopcroft"/><choice value="linz"/>
        <choice value="dragon"/><choice value="shur"/>
      </choices>
      <default>'default'</default>
      <summary>The textbook whose conventions figures follow. Any but the default overrides the two keys above</summary>
    </key>
    <key name="font" type="s">
      <default>''</default>
      <summary>The font family of figures; empty for Computer Modern</summary>
    </key>
    <key name="style" type="s">
      <choices><choice value="system"/><choice value="light"/><choice value="dark"/></choices>
      <default>'system'</default>
      <summary>The style of the window</summary>
    </key>
    <key name="editor-zoom" type="i">
      <range min="-3" max="7"/>
      <default>0</default>
      <summary>How many sizes larger than usual the text of the editor is</summary>
    </key>
    <key name="format" type="s">
      <choices>
        <choice value="svg"/><choice value="pdf"/><choice value="png"/><choice value="tex"/><choice value="dot"/>
        <choice value="html"/><choice value="txt"/>
      </choices>
      <default>'svg'</default>
      <summary>The format of an export</summary>
    </key>
    <key name="width" type="d">
      <range min="0" max="500"/>
      <default>0</default>
      <summary>The width of an export in centimetres; 0 for its natural width</summary>
    </key>
    <key name="font-size" type="d">
      <range min="0" max="200"/>
      <default>0</default>
      <summary>The type size of an export in points; 0 for its natural size</summary>
    </key>
    <key name="all-steps" type="b"><default>false</default><summary>Export all steps</summary></key>
    <key name="blank" type="b"><default>false</default><summary>Export without the answers</summary></key>
    <key name="grey" type="b"><default>false</default><summary>What release 1.0 had for the theme grey</summary></key>
    <key name="theme" type="s">
      <choices><choice value="print"/><choice value="grey"/><choice value="dark"/></choices>
      <default>'print'</default>
      <summary>The colours of an export</summary>
    </key>
    <key name="caption" type="b"><default>false</default><summary>Export with the verdict and the commentary</summary></key>
    <key name="live-text" type="b"><default>false</default><summary>Export SVG text as text that can be edited</summary></key>
    <key name="standalone" type="b"><default>false</default><summary>Export a whole LaTeX document</summary></key>
    <key name="welcome" type="b"><default>true</default><summary>Point out what to try with the first example</summary></key>
    <key name="recent" type="as"><default>[]</default><summary>The URIs of recent files</summary></key>
    <key name="window-size" type="(ii)"><default>(1200, 760)</default><summary>The size of the window</summary></key>
  </schema>
</schemalist>
