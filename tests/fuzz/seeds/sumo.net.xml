<net version="1.9">
<location netOffset="-500000,-5500000" projParameter="+proj=utm +zone=33 +datum=WGS84"/>
<edge id=":B_0" function="internal"><lane id=":B_0_0" speed="5" length="9"/></edge>
<edge id="ab" from="A" to="B" type="highway.primary"><lane speed="20" length="100" allow="bus"/><lane speed="10" length="100"/></edge>
<edge id="bc" from="B" to="C" shape="100,0 150,20 200,0"><lane speed="10" length="110" disallow="pedestrian"/></edge>
<edge id="bd" from="B" to="D"><lane speed="10" length="100"/></edge>
<edge id="dc" from="D" to="C"><lane speed="10" length="150"/></edge>
<edge id="ca" from="C" to="A"><lane speed="10" length="200" allow="bus"/></edge>
<junction id="A" x="0" y="0"/><junction id="B" x="100" y="0"/><junction id="C" x="200" y="0"/><junction id="D" x="100" y="100"/>
<junction id=":B_0_0" type="internal" x="1" y="1"/>
<connection from="ab" to="bc" fromLane="0" toLane="0"/><connection from="ab" to="bd" fromLane="1" toLane="0"/>
<connection from="bd" to="dc" fromLane="0" toLane="0"/>
</net>
