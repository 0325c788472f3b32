// Seeded scripts in which partitions pass terminals, devices, alerts and global names among themselves.
import { play } from '../support/machine';
import { startEngine } from './engines';

const LAYOUTS = ['5:1,5:2,5:1', '3:1,58:2,9:1,9:0', '5:1,5:0,5:2,5:2', '5:2,5:1'];
const ROWS = ['0940 05', '0960 04', '0970 04', '0980 04', '09B0 04', '09C0 04', '0A40 06', '0A82 04'];

function statement({ between, pick }, inProgram) {
  const partition = () => between(1, 4);
  const device = () => pick(['/215', '/215', '/320', '/204']);
  const name = () => pick(['"G"', '"G"', '"H"', '" "']);
  const anywhere = [
    () => `$OPEN ${device()}`,
    () => `$OPEN ${device()},${device()}`,
    () => `$CLOSE ${pick(['', device()])}`,
    () => '$RELEASE TERMINAL',
    () => `$RELEASE TERMINAL TO ${partition()}${pick(['', '', ',STOP'])}`,
    () => pick(['$RELEASE PART', '$BREAK', '$BREAK 3']),
    () => `$ALERT ${partition()}`,
    () => `SELECT @PART ${name()}`,
    () => `SELECT ${pick(['PRINT 215', 'PRINT 005', 'PRINT 204', 'ON', 'OFF', 'ON CLEAR'])}`,
    () => pick(['PRINT #PART;#TERM', 'PRINT @N', '@N=@N+1', 'PRINT ERR', 'LIST I']),
    () => pick(['$MSG="HI"', '$PSTAT="BUSY"', 'PRINT "OPEN";', 'PRINT SPACE', 'LIST DT', 'X=RND(0)']),
    () => pick(['VERIFY T/320,(1,1)X', 'VERIFY T/3A0,(1,1)X', 'SELECT LIST 215:LIST 40', '$GIO/215(4041,A$)']),
    () => `A$=$PSTAT(${partition()}):PRINT HEXOF(STR(A$,15))`,
  ];
  const inPrograms = [
    () => `DEFFN @PART ${name()}${pick(['', '', ' FOR 1', ' FOR 2'])}`,
    () => `SELECT ${pick(['ON', 'ON', 'OFF'])} ALERT GOSUB 80`,
    () => `$OPEN 40,${device()}`,
    () => `$IF ${pick(['ON', 'OFF'])} ${pick(['/215', '/005', '/204'])},40`,
    () => pick(["GOSUB'1", "GOSUB'2", "GOSUB'2"]),
    () => pick(['RESTORE', 'READ X:PRINT X', 'KEYIN A$,40,40', 'KEYIN A$', 'RETURN CLEAR', 'GOTO 40']),
    () => `${pick(anywhere)()}:ERROR $PSTAT="TRAPPED"`,
    () => `SELECT ${pick(['ON', 'OFF'])} ${pick(['ALERT', '/215 GOSUB 90'])}`,
    () => pick(['$BREAK !', 'STOP', 'INPUT X', 'END', 'X=1/0']),
  ];
  return pick(inProgram ? [...anywhere, ...inPrograms] : anywhere)();
}

/** Half of the programs start by sharing their text, or by using another's. */
function program(random) {
  const start = random.pick(['', '', ':DEFFN @PART "G"', ':SELECT @PART "G":ERROR X=ERR']);
  const statements = (most) => random.several(1, most, () => statement(random, true)).join(':');
  return [
    `line 10 DIM A$29,X,@N${start}`,
    `line 20 ${statements(3)}`,
    `line 30 ${statements(2)}`,
    'line 40 PRINT "FORTY":STOP',
    `line 70 DEFFN'${random.between(1, 2)}:${statements(1)}:RETURN`,
    'line 80 PRINT "ALERT":RETURN',
    `line 90 SELECT OFF /215:PRINT "READY":RETURN:DATA ${random.between(1, 9)}`,
    'line RUN',
  ];
}

function move(random) {
  const { between, pick, several } = random;
  const typed = () => [`line ${several(1, 2, () => statement(random, false)).join(':')}`];
  const key = () => [pick(['halt', 'reset', 'reset', 'line CONTINUE', 'line RUN', 'line CLEAR', 'sf 2'])];
  const command = () => [`line ${pick(['RUN 30', 'CLEAR V', 'CLEAR N', '50 REM', 'END', 'GOTO 30', '7'])}`];
  const commands = pick([typed, typed, key, key, command, () => program(random), () => program(random)])();
  return { terminal: between(1, 2), commands };
}

export function randomScenario(random) {
  return { partitions: random.pick(LAYOUTS), moves: random.several(6, 12, () => move(random)) };
}

/** Plays each move that its terminal can take, and gives the control area and both screens after each. */
export function playScenario({ partitions, moves }, engine) {
  const driver = startEngine(engine, partitions, { terminals: 2 }, { 320: 'blank' });
  const look = ['run 500', ...ROWS.map((row) => `mem ${row}`), 'term 1', 'screen', 'term 2', 'screen', 'printer'].join(
    '\n',
  );
  return moves.map(({ terminal, commands }) => {
    const isTyped = !['halt', 'reset'].includes(commands[0]);
    if (isTyped && !driver.machine.engine.waitsForKey(terminal)) return [];
    return play(driver, [`term ${terminal}`, ...commands, look].join('\n'));
  });
}
