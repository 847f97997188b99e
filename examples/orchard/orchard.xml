<?xml version="1.0" encoding="UTF-8"?>
<!-- A whole game, written in a text editor. Play it with: tatters examples/orchard/orchard.xml -->
<RAGSGAME version="1">
  <Title>The Orchard</Title>
  <OpeningMessage>
    The pony will not move without an apple.
    Luckily, it stopped beside an orchard.
  </OpeningMessage>

  <Player>
    <Name>Carter</Name>
    <StartingRoom>Lane</StartingRoom>
  </Player>

  <Rooms>
    <Room>
      <Name>Lane</Name>
      <Description>A muddy lane. A gap in the hedge leads east.</Description>
      <Exits>
        <Exit><Direction>East</Direction><DestinationRoom>Orchard</DestinationRoom></Exit>
      </Exits>
    </Room>
    <Room>
      <Name>Orchard</Name>
      <Description>One old tree, and a sign: “Help yourself – they’re ripe.”</Description>
      <RoomPic>tree.png</RoomPic>
      <Exits>
        <Exit><Direction>West</Direction><DestinationRoom>Lane</DestinationRoom></Exit>
      </Exits>
    </Room>
  </Rooms>

  <Objects>
    <Object>
      <Name>Apple</Name>
      <Preposition>an</Preposition>
      <LocationType>LT_ROOM</LocationType>
      <LocationName>Orchard</LocationName>
      <Carryable>true</Carryable>
      <Actions>
        <Action>
          <Name>Take</Name>
          <PassCommands>
            <Command><CmdType>CT_MOVEITEMTOINV</CmdType><Part2 uuidOf="item">Apple</Part2></Command>
            <Command><CmdType>CT_DISPLAYTEXT</CmdType><CommandText>It comes away with a twist.</CommandText></Command>
          </PassCommands>
        </Action>
      </Actions>
    </Object>
  </Objects>

  <Characters>
    <Character>
      <Name>Pony</Name>
      <CurrentRoom>Lane</CurrentRoom>
      <Actions>
        <Action>
          <Name>Feed</Name>
          <Conditions>
            <Condition>
              <Checks>
                <Check><CondType>CT_Item_Held_By_Player</CondType><Step2 uuidOf="item">Apple</Step2></Check>
              </Checks>
            </Condition>
          </Conditions>
          <PassCommands>
            <Command><CmdType>CT_ENDGAME</CmdType><CommandText>Crunch. The cart rolls on.</CommandText></Command>
          </PassCommands>
          <FailCommands>
            <Command><CmdType>CT_DISPLAYTEXT</CmdType><CommandText>The pony sniffs your empty hand.</CommandText></Command>
            <Command><CmdType>CT_SETVARIABLE</CmdType><Part2>sulks</Part2><Part3>Add</Part3><Part4>1</Part4></Command>
          </FailCommands>
        </Action>
      </Actions>
    </Character>
  </Characters>

  <Variables>
    <Variable><Name>sulks</Name><Type>VT_NUMBER</Type></Variable>
  </Variables>

  <StatusBarItems>
    <StatusBarItem><Name>Mood</Name><Text>Sulks: [v:sulks]</Text></StatusBarItem>
  </StatusBarItems>

  <Images>
    <Image><TheName>tree.png</TheName><File>tree.png</File></Image>
  </Images>
</RAGSGAME>
