<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-ogden">
    <comment>Grammar or automaton</comment>
    <comment xml:lang="ru">Грамматика или автомат</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ogden"/>
  </mime-type>
  <mime-type type="application/x-jflap+xml">
    <comment>JFLAP file</comment>
    <comment xml:lang="ru">Файл JFLAP</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.jff"/>
    <glob pattern="*.jflap"/>
  </mime-type>
</mime-info>
