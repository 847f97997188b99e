import { itemId, roomId } from '../../support/build-game.ts';
import { answer, HYPHENS, named, yesNo } from '../../support/steps.ts';

const text = (value) => ['', '', value];
const heldBy = (check, ...operands) => ({ if: [check, ...operands], then: ['[item.name]'] });
const inventory = heldBy('CT_Loop_Item_Inventory');
const inMill = heldBy('CT_Loop_Item_Room', roomId('Mill'));
const withOtto = heldBy('CT_Loop_Item_Char_Inventory', 'Otto');
const showMill = ['CT_DISPLAYPICTURE', 'mill.png'];
const inTheMill = ['Dusty.', 'You can see a Sack', 'Otto is here.'];
const pictures = (shown) => ({ view: { pictures: shown } });
const layers = (...names) => ({ after: [showMill], ...pictures({ main: { layers: names } }) });
const offered = (choices) => ({
  inputs: [{ type: 'act', on: 'player', action: 'Hum' }],
  lines: [`!choice ${choices}`],
});
const shows = (step, ...lines) => ({ after: [step], lines });

const PROPERTIES = [
  ['PLAYER', 'coins', '[pp:coins]', 10],
  ['ROOM', 'Bakery:heat', '[rp:Bakery:heat]', 20],
  ['ITEM', 'Honey:drops', '[ip:Honey:drops]', 30],
  ['CHAR', 'Mira:trust', '[cp:Mira:trust]', 40],
  ['TIMER', 'Oven:loaves', '[tp:Oven:loaves]', 50],
  ['VARIABLE', 'n:step', '[vp:n:step]', 60],
];

/**
 * A command, then what is to be seen: the `lines` printed once the steps `after` it have run and the `inputs` have been
 * sent, and part of the `view`.
 */
export const COMMAND_CASES = [
  [['CT_UNINITIALIZED'], shows('on', 'on')],
  [['CT_COMMENT', '', ...text('unseen')], shows('on', 'on')],
  [['CT_DEBUGTEXT', '', ...text('unseen')], shows('on', 'on')],
  [['CT_DISPLAYTEXT', '', ...text('[v:s] bread')], { lines: ['rye bread'] }],
  [['CT_PAUSEGAME'], { after: ['on'], inputs: ['continue'], lines: [HYPHENS, '!pause', 'on'] }],
  [['CT_LOOP_BREAK'], shows('not reached')],
  [
    ['CT_ENDGAME', '', ...text('Sold out.')],
    { after: ['not reached'], inputs: ['cancel'], lines: ['Sold out.', '!ended', '!ended'] },
  ],
  [['CT_Status_ItemVisibleInvisible', 'grain', 'Invisible'], { view: { status: [] } }],

  [['CT_ACTION_ADD_CUSTOMCHOICE', 'Player:Hum', ...text('Soft')], offered('Low | High | Soft')],
  [['CT_ACTION_REMOVE_CUSTOMCHOICE', 'Player:Hum', ...text('Low')], offered('High')],
  [['CT_ACTION_CLEAR_CUSTOMCHOICE', 'Player:Hum'], { ...offered(''), lines: ['!choice'] }],
  [['CT_SETPLAYERACTION', '', 'Hum-Inactive'], { view: { playerActions: ['Test'] } }],
  [['CT_SETROOMACTION', 'Bakery', 'Sweep-Inactive'], { view: { roomActions: [] } }],
  [['CT_SETOBJECTACTION', 'Jar', 'Tap-Inactive'], shows('[ia:Jar:action:Tap:active]', 'False')],
  [['CT_SETCHARACTION', 'Mira', 'Greet-Inactive'], { view: { characters: [{ actions: [] }] } }],

  [['CT_DISPLAYCHARDESC', 'Mira'], { lines: ['Tall.', 'Mira is carrying:', 'a Flute'] }],
  [['CT_SETCHARDESC', 'Otto', ...text('Floury.')], shows(['CT_DISPLAYCHARDESC', 'Otto'], 'Floury.')],
  [['CT_CHAR_SET_GENDER', 'Otto', 'Male'], shows('[ca:Otto:gender]', 'Male')],
  [['CT_CHAR_SET_NAME', 'Mira', '', 'The piper'], { view: { characters: [{ label: 'The piper' }] } }],
  [['CT_CHAR_DISPLAYPORT', 'Mira'], { view: { picture: 'mira.png' } }],
  [
    ['CT_CHAR_SETPORT', 'Otto', 'sail.png'],
    { after: [['CT_CHAR_DISPLAYPORT', 'Otto']], view: { picture: 'sail.png' } },
  ],
  [['CT_MOVECHAR', 'Otto', 'Bakery'], { view: { characters: named('Mira', 'Otto') } }],
  [['CT_CHAR_MOVETOOBJ', 'Mira', itemId('Sack')], shows('[ca:Mira:currentroom]', roomId('Mill'))],

  [['CT_DISPLAYITEMDESC', 'Jar'], { lines: ['Clay.  It is open..  It contains:', 'some Honey'] }],
  [['CT_SETITEMDESC', 'Cap', ...text('White.')], shows(['CT_DISPLAYITEMDESC', 'Cap'], 'White.')],
  [
    ['CT_ITEM_SET_NAME_OVERRIDE', 'Cap', '', 'Toque'],
    { view: { inventory: [{ label: 'Apron (worn)' }, { label: 'Toque' }] } },
  ],
  [['CT_ITEM_SET_VISIBILITY', 'Honey', 'Invisible'], { view: { objects: named('Jar') } }],
  [['CT_SETOPENCLOSED', 'Jar', 'Closed'], { view: { objects: [{ label: 'Jar (closed)' }] } }],
  [['CT_SETLOCKEDUNLOCKED', 'Jar', 'Locked'], shows('[ia:Jar:locked]', 'True')],
  [['CT_SETITEMTOWORN', 'Cap', 'Worn'], shows('[ia:Cap:worn]', 'True')],
  [['CT_ITEM_LAYERED_WEAR', 'Cap'], shows('[ia:Cap:worn]', 'You put on a Cap.', 'True')],
  [['CT_ITEM_LAYERED_REMOVE', 'Apron'], shows('[ia:Apron:worn]', 'You take off a Apron.', 'False')],

  [['CT_MOVEITEMTOINV', 'Honey'], shows(inventory, 'Honey', 'Apron', 'Cap')],
  [['CT_MOVEITEMTOCHAR', 'Cap', 'Otto'], shows(withOtto, 'Cap')],
  [['CT_MOVEITEMTOROOM', 'Cap', 'Mill'], shows(inMill, 'Cap', 'Sack')],
  [['CT_MOVEITEMTOOBJ', 'Cap', 'Jar'], { view: { objects: named('Jar', 'Honey', 'Cap') } }],
  [
    ['CT_ITEMS_MOVE_CONTAINER_TO_CONTAINER', 'Jar', 'Sack'],
    shows(heldBy('CT_Loop_Item_Container', itemId('Sack')), 'Honey'),
  ],
  [['CT_MOVECHARINVTOPLAYER', 'Mira'], shows(inventory, 'Apron', 'Cap', 'Flute')],
  [['CT_ROOM_MOVE_ITEMS_TO_PLAYER', roomId('Mill')], shows(inventory, 'Apron', 'Cap', 'Sack')],
  [['CT_MOVEINVENTORYTOCHAR', 'Otto'], shows(withOtto, 'Apron', 'Cap')],
  [['CT_MOVEINVENTORYTOROOM', 'Mill'], shows(inMill, 'Apron', 'Cap', 'Sack')],

  [['CT_DISPLAYPLAYERDESC'], { lines: ['A baker.'] }],
  [['CT_SETPLAYERDESC', '', ...text('A miller.')], shows(['CT_DISPLAYPLAYERDESC'], 'A miller.')],
  [['CT_SETPLAYERNAME', '', '', 'Robin'], shows('[playername]', 'Robin')],
  [['CT_SETPLAYERGENDER', 'Female'], shows('[boy/girl]', 'girl')],
  [['CT_SETPLAYERPORTRAIT', 'mira.png'], pictures({ portrait: { base: 'mira.png' } })],
  [['CT_SETLAYEREDPLAYERPORTRAIT', 'sail.png'], pictures({ portrait: { overlay: 'sail.png' } })],
  [['CT_MOVEPLAYER', 'Mill'], { lines: inTheMill }],
  [['CT_MOVETOCHAR', 'Otto'], { lines: inTheMill }],
  [['CT_MOVETOOBJ', itemId('Sack')], { lines: inTheMill }],
  [['CT_CANCELMOVE'], { inputs: [{ type: 'go', direction: 'East' }], lines: ['East', ...inTheMill] }],

  [['CT_DISPLAYROOMDESCRIPTION', 'Mill'], { lines: ['Dusty.'] }],
  [['CT_SETROOMDESCRIPTION', '<CurrentRoom>', ...text('Hot.')], shows('[ra:Bakery:description]', 'Hot.')],
  [['CT_ROOM_SET_NAME_OVERRIDE', 'Mill', '', 'Old mill'], shows('[ra:Mill:sdesc]', 'Old mill')],
  [['CT_SETEXIT', 'Bakery', 'East-Inactive'], { view: { exits: [] } }],
  [['CT_SETEXITDESTINATION', 'Bakery', 'Up', 'Mill'], { view: { exits: ['East', 'Up'] } }],

  [showMill, pictures({ main: { base: 'mill.png', layers: ['sail.png'] } })],
  [['CT_DISPLAYLAYEREDPICTURE', 'sail.png'], pictures({ main: { overlay: 'sail.png' } })],
  [['CT_DISPLAYROOMPICTURE', 'Mill'], pictures({ main: { base: 'mill.png' }, room: { base: null } })],
  [['CT_SETROOMPIC', 'Bakery', 'mira.png'], pictures({ main: { base: 'mira.png' }, room: { base: null } })],
  [
    ['CT_SETROOMLAYEREDPIC', 'Mill', 'mira.png'],
    { after: [['CT_DISPLAYROOMPICTURE', 'Mill']], ...pictures({ main: { overlay: 'mira.png' } }) },
  ],
  [['CT_LAYEREDIMAGE_ADD', 'mill.png', 'mira.png'], layers('sail.png', 'mira.png')],
  [['CT_LAYEREDIMAGE_REPLACE', 'mill.png', 'sail.png', 'mira.png'], layers('mira.png')],
  [['CT_LAYEREDIMAGE_REMOVE', 'mill.png', 'sail.png'], layers()],
  [['CT_LAYEREDIMAGE_CLEAR', 'mill.png'], layers()],
  [['CT_MM_SET_MAIN_COMPASS', 'sail.png'], pictures({ compass: 'sail.png', upDown: null })],
  [['CT_MM_SET_UD_COMPASS', 'sail.png'], pictures({ compass: null, upDown: 'sail.png' })],
  [['CT_MM_SET_BACKGROUND_MUSIC', 'REEL.wav'], { lines: ['!music reel.wav'], view: { music: 'reel.wav' } }],
  [['CT_MM_STOP_BACKGROUND_MUSIC'], { lines: ['!music -'] }],
  [['CT_MM_PLAY_SOUNDEFFECT', 'reel.wav'], { lines: ['!sound reel.wav'], view: { music: null } }],

  [['CT_EXECUTETIMER', 'Oven'], shows('[ta:Oven:turnnumber]', 'Warm.', '3')],
  [['CT_SETTIMER', 'Oven', 'Active'], shows('first', 'first', 'Warm.')],
  [{ if: ['CT_Uninitialized'], then: [['CT_RESETTIMER', 'Oven']] }, shows('[ta:Oven:turnnumber]', '0')],

  [['CT_DISPLAYVARIABLE', 'n'], { lines: ['6'] }],
  [['CT_SETVARIABLE', 'n', 'Divide', '4'], shows('[v:n]', '1.5')],
  [['CT_VARIABLE_SET_WITH_VARIABLE', 'n', 'Multiply', 'm'], shows('[v:n]', '12')],
  [['CT_VARIABLE_SET_RANDOMLY', 'n'], shows('[v:n]', '4')],
  [['CT_VARIABLE_SET_JAVASCRIPT', 'n', 'Add', 'Math.pow([v:m], 3)'], shows('[v:n]', '14')],
  [['CT_JAVA_SET_RAGS', '', ...text('new Array(new Array("v:s", "oat"))')], shows('[v:s]', 'oat')],
  [['CT_ITEM_GETRANDOMGROUP', 's', 'Food'], shows('[v:s]', 'Honey')],
  [['CT_MM_GETRANDOMGROUP', 's', 'Faces'], shows('[v:s]', 'mira.png')],
  [['CT_SETVARIABLEBYINPUT', 'Text', 's'], { after: ['[v:s]'], inputs: [answer('spelt')], lines: ['!text', 'spelt'] }],
  [
    ['CT_SETVARIABLE_NUMERIC_BYINPUT', 'Text', 'n'],
    { after: [yesNo('CT_Variable_Comparison', 'n', 'Equals', '9')], inputs: [answer('9.0')], lines: ['!text', 'yes'] },
  ],
  [
    ['CT_EXPORTVARIABLE', 's'],
    {
      after: [['CT_SETVARIABLE', 's', ...text('oat')], ['CT_IMPORTVARIABLE'], '[v:s]'],
      inputs: [answer('grain.rxp'), answer('grain.rxp')],
      lines: ['!file', '!file', 'rye'],
    },
  ],
  [['CT_IMPORTVARIABLE'], { after: ['[v:s]'], inputs: ['cancel'], lines: ['!file', 'rye'] }],

  ...PROPERTIES.flatMap(([owner, operand, macro, value]) => [
    [[`CT_${owner}_SET_CUSTOM_PROPERTY`, operand, 'Add', '1'], shows(macro, `${value + 1}`)],
    [[`CT_${owner}_SET_CUSTOM_PROPERTY_JS`, operand, 'Subtract', '2 * 3'], shows(macro, `${value - 6}`)],
    [[`CT_VARIABLE_SET_WITH_${owner}PROPERTYVALUE`, 'm', operand], shows('[v:m]', `${value}`)],
  ]),
];
