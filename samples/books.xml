<?xml version="1.0" encoding="UTF-8"?>
<shelf>
  <book year="1994">
    <title>Trees</title>
    <author>Oak</author>
  </book>
  <book year="2002">
    <title>Twigs</title>
    <author>Ash</author>
    <chapter>
      <title>Stacks</title>
      <author>Elm</author>
    </chapter>
  </book>
  <book year="2006">
    <title>Leaves</title>
  </book>
</shelf>
