const rows = (text) => text.trim().split('\n');

/** Valid statements that between them take every path through the grammar. */
export const STATEMENTS = rows(`
A=1
LET A,B1(2)=-C(1,I)*2^3/(4+.5E-3)
@A,@B(1)=@C+#PI
A=ABS(B)+INT(1)+FIX(2)+SGN(3)+SQR(4)+EXP(5)+LOG(6)+LGT(7)
A=SIN(1)+COS(2)+TAN(3)+ATN(4)+RND(1)
A=ARCSIN(1)+ARCCOS(1)+ARCTAN(1)
A=MOD(B,2)+ROUND(C,1)
A=MAX(B,C())-MIN(1,2)
A=FNB(1)+ERR+SPACE+SPACEK
A=#PART+#TERM+#ID
A=LEN(B$)+NUM(STR(B$,2))
A=VAL(B$,2)+VAL("A")
A=POS(-B$<>20)+POS("AB"=C$)
A=VER(B$,"##")
A$="X"
A$,B$(1),C$()=D$&"X"&HEX(0D0A)
STR(A$,2,3)=STR(B$(),,4)
A$=ALL(20)
A$=BIN(A,2) ADDC B$ AND ALL("X")
A$=XOR HEX(FF) OR B$ BOOL 7 C$
A$=B$ SUB C$ SUBC D$ DAC E$ DSC F$ ADD G$
A$=ERR$(62)
A$=DATE
A$=TIME
A$=$PSTAT(1)&$MSG
A$=SELECT PRINT
A$=SELECT #1
$MSG="X"
$PSTAT=A$
DATE="010203" PASSWORD "SYSTEM"
TIME=A$ PASSWORD B$
DIM A,B(3),C$5,D$(2,3)4
DIM E(N),F$N,@G$(2)
COM A(2),B$8
COM CLEAR
COM CLEAR A$()
GOTO 10
GOSUB 10
GOSUB '5
GOSUB '5(1,"A",B$)
RETURN
RETURN CLEAR ALL
IF A<1 THEN 10
IF A$>="X" AND B<>2 OR C=D THEN PRINT 1
IF END THEN 10
IF A=1 THEN DO:A=2:ENDDO
IF A=1 THEN B=2:ELSE B=3
A=1:ERROR GOTO 10
ON A GOTO 10,,10
ON A$ GOSUB 10,10
ON A+1 SELECT D;R,P1
ON ERROR A$,B$ GOTO 10
FOR I=1 TO N STEP 2
NEXT I,J
STOP "X" #
END
DEFFN A(X)=X+1
DEFFN '1(A,B$,C(1))
DEFFN '2 "X";HEX(0D)
DEFFN @PART "X" FOR 1,2
DATA 1,-2.5,"X",HEX(41)
READ A,B$,C(1)
RESTORE 2
RESTORE LINE 10,2
REM X
% ##.##
TRACE OFF
TRACE DISK OFF
PRINT A;"X",B$;
PRINT TAB(3);HEXOF(A$),AT(1,2,3);BOX(1,2)
PRINTUSING 10,A;B$;
PRINTUSING TO A$,"##",1
HEXPRINT A$;B$(),C$
INPUT "X",A,B$
LINPUT "X",?-A$
KEYIN A$
KEYIN /001,A$,10,10
KEYIN A$,,10
INIT(FF) A$,B$()
AND(A$,0F)
OR(A$,B$)
ADDC(A$,01)
BOOL 7(A$,B$)
BIN(A$)=65
ROTATEC(A$,1)
HEXPACK A$ FROM B$
HEXUNPACK A$ TO B$
$TRAN(A$<1,2>,B$)7F R
CONVERT A$ TO B
CONVERT A TO B$,(-##.#^^^^)
CONVERT A TO B$,(C$)
PACK(+##.#) A$ FROM 1,B()
UNPACK(##) A$ TO B,C()
$PACK(F=F$) A$ FROM 1,B$,C()
$UNPACK(D=D$) A$ TO B,C$()
$FORMAT F$=A2,SKIP1,I5.2,P+3,B+2,C4
MAT A=B
MAT A=B+C
MAT A=B*C
MAT A=(2)*B
MAT A=TRN(B)
MAT A=INV(B),D,E
MAT A=ZER(2,3)
MAT A=IDN
MAT REDIM A(2,N),B$(3)4
MAT READ A,B$(2)3
MAT INPUT A(2),B$
MAT PRINT A;B$,C
MAT COPY -A$()<1,2> TO -B$<,3>
MAT SEARCH A$()<1>,<=B$ TO C$ STEP 2
MAT SORT A$()(1,2) TO W$(),L$()
MAT MERGE A$()(1,2) TO C$(),W$(),L$()
MAT MOVE A$()(1,2),L$(1),N TO B$(1)(1,2)
MAT MOVE A() TO B$()
MAT CONVERT A() TO B$()(1,8)
SELECT PRINT 215(132),LIST /005,CO <A$>
SELECT CI 001,INPUT 001,PLOT 413,TAPE 000
SELECT DISK 310,#1 B10,#12/D11,#A<A$>
SELECT D,R,G,P,P5,LINE 16
SELECT ERROR >62,NO ROUND,ROUND
SELECT ON /215 GOSUB 10,ON #1,OFF ALERT
SELECT ON CLEAR
SELECT @PART "X"
SELECT DRIVER 215 OFF
SELECT TC /A02
SELECT TERMINAL /A02
$GIO X /005 (4001 A000,R$) A$<1,2>
$GIO #1,(A$,R$) B$()
$IF ON /001,10
$IF OFF 10
$OPEN 10,/215,#1
$CLOSE /215,#1
$BREAK 2
$BREAK !
$RELEASE TERMINAL TO 2,STOP
$RELEASE PART
$ALERT 2
$DISCONNECT ON 5
$INIT(A$,B$,C$,D$(),E$(),"X")
PLOT <1,2,U>,3<,,"X">
LOAD T "X" 10,20 BEG 15
LOAD DC F #1,<2> A$()
LOAD DA T /320,(1,L) 10,20
LOAD RUN T #1,"X"
LOAD /10A,10,20
SAVE T "X" 10,20
SAVE DC <SR> R $ #1,(5) P A$
SAVE <W> T ("X") ! "Y"
SAVE DA <S> T /320,P (1,L$) 10
RESAVE T "X" 10,20
RENAME T #1,"X" TO "Y"
DATA LOAD DC OPEN T #1,"X"
DATA LOAD DC OPEN T TEMP,1,2
DATA SAVE DC OPEN T $ #1,(10) "X"
DATA SAVE DC OPEN F A$,"X"
DATA SAVE DC CLOSE #1
DATA SAVE DC CLOSE ALL
DATA LOAD DC #1,A,B$,C()
DATA SAVE DC $ #1,1,"X",A()
DATA SAVE DC END
DATA LOAD DA T #1,(A,B) C,D$()
DATA SAVE DA T (A$,B$) 1,"X"
DATA LOAD BA T (1) A$()
DATA SAVE BM T $ /320,(1,L) A$()
DATA LOAD /618,A,B$
DATA LOAD BT (N=1,L=FF) /618,A$
DATA SAVE BT /618,A$
DSKIP #1,2 S
DBACKSPACE BEG
LIMITS T #1,"X",A,B,C,D
LIMITS T A,B,C
SCRATCH T #1,"X",A$
SCRATCH DISK ' T /320,LS=2,END=99
MOVE END T #1,=99
MOVE T #1,TO T /320,LS=2,END=99
MOVE T "X" TO R ("Y")
COPY /310,FR(1,2)
MOVE RF
COPY T #1,(1,2) TO T /320,(3)
VERIFY T #1,(1,2) A
$FORMAT DISK T /320
LIST 10,20
LIST S "X" D 10
LIST V A$(,B$(
LIST # 10,20
LIST '1
LIST T "X",A$
LIST DC T #1,"X" W
LIST DT
LIST I
LIST DIM
LIST COM
LIST COM/DIM
`);

/** Valid only without a line number. */
export const COMMANDS = rows(`
RUN 10,2
CLEAR V
CLEAR P 10,20
RENUMBER 10-20 TO 100 STEP 5
CONTINUE
RENUMBER 10,20,5
STOP 10
$INIT "X"
`);

const TOKEN = /"[^"]*"|[A-Z]{2,}|[A-Z]\d?\$?|\d+|\S/g;
const STRAYS = ['1', '300', 'Z', 'Z$', 'Z(1)', 'Z()', 'Z$()', 'Z$(1)', '"Z"', 'STR(Z$)', ...'(),;=+-*<#/.@&'];

const WORDS = [...new Set(STATEMENTS.join(' ').match(/[$#]?[A-Z]{2,}\(?/g))];
const KEYS = 'ABDEFGNOPRSTZ019 "$#%&\'()*+,-./:;<=>?@^!';

/** The statement with one slip: a word or a character left out, changed or added. */
export function mutated(statement, random) {
  const { 0: token, index } = random.pick([...statement.matchAll(random.pick([TOKEN, TOKEN, /./g]))]);
  const [before, after] = [statement.slice(0, index), statement.slice(index + token.length)];
  const stray = random.pick(random.pick([STRAYS, WORDS, KEYS]));
  return random.pick([
    before + after,
    before + token,
    before + stray + after,
    before + stray + after,
    `${before}${token} ${stray}${after}`,
    `${before}  ${token}  ${after}`.toLowerCase(),
  ]);
}

/** A numbered line of one or two statements, one of which has a slip. */
export function faultyLine(random) {
  const [slipped, sound] = [mutated(random.pick(STATEMENTS), random), random.pick(STATEMENTS)];
  return `10 ${random.pick([slipped, slipped, `${slipped}:${sound}`, `IF A=1 THEN ${slipped}`])}`;
}
