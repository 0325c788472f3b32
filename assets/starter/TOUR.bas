10 REM TOUR - what a 2236DE terminal can show, and the codes that do it
20 DIM A$4,C$1,K$1,T$40,N$(4)14,B$(15)76,M$6
100 GOSUB '1("Attributes")
110 PRINT AT(3,2);"PRINT HEX(0204 xx yy 0E) turns them on, and HEX(0F) turns them off.";
120 A$=HEX(0002040B): MAT READ N$
130 FOR X=1 TO 4: PRINT AT(6+3*X,2);"xx=";HEXOF(STR(A$,X,1));AT(6,16*X-1);"yy=";HEXOF(STR(A$,X,1));
140 FOR Y=1 TO 4: PRINT AT(6+3*X,16*Y-5);HEX(0204);STR(A$,X,1);STR(A$,Y,1);HEX(0E);STR(N$(X));HEX(0F);
150 NEXT Y,X: GOSUB 800
160 DATA "    normal","    bright","    blink"," bright blink"
200 GOSUB '1("Characters")
210 PRINT AT(3,2);"The normal set, HEX(0202000F)";AT(3,42);"The alternate set, HEX(0202020F)";
220 FOR X=2 TO 42 STEP 40: IF X=42 THEN PRINT HEX(0202020F);
230 PRINT AT(5,X+3);"0 1 2 3 4 5 6 7 8 9 A B C D E F";
240 FOR R=1 TO 15: C$=BIN(16*R): PRINT AT(5+R,X);HEXOF(C$);" ";HEX(0E);
250 FOR C=0 TO 15: C$=BIN(16*R+C): PRINT C$;" ";: NEXT C: PRINT HEX(0F);
260 NEXT R,X: GOSUB 800
300 GOSUB '1("Boxes")
310 PRINT AT(3,2);"PRINT BOX(rows,columns) draws lines that take no room from the text.";
320 FOR I=0 TO 6: PRINT AT(6+I,2+2*I);BOX(14-2*I,30-4*I);: NEXT I
330 FOR I=1 TO 7: READ C$,H: PRINT AT(20-H,36+5*I);BOX(H,4);AT(19-H,37+5*I);H;AT(20,38+5*I);C$;: NEXT I
340 PRINT AT(20,39);BOX(0,38);: GOSUB 800
350 DATA "M",4,"T",7,"W",6,"T",11,"F",13,"S",9,"S",3
400 GOSUB '1("Mosaics")
410 PRINT AT(3,2);"In the alternate set, each code from HEX(C0) to HEX(FF) is six blocks.";HEX(0202020F);
420 REM B$() is a picture of 152 by 45 blocks. M$ has each block's bit
430 B$()=ALL(C0): M$=HEX(010204081020): PRINT AT(5,1);BOX(15,77);HEX(020402000E);
440 FOR X=0 TO 151: Y=INT(22.5-21*SIN(X/6)*EXP(-X/70)): IF X=0 THEN Y0=Y
450 FOR J=MIN(Y,Y0) TO MAX(Y,Y0): R=INT(J/3)+1: C=INT(X/2)+1
460 STR(B$(R),C,1)=OR STR(M$,2*MOD(J,3)+MOD(X,2)+1,1)
470 PRINT AT(4+R,1+C);STR(B$(R),C,1);: NEXT J: Y0=Y
480 NEXT X: PRINT HEX(0F);: GOSUB 800
490 LOAD RUN T"START"
700 DEFFN '1(T$)
710 REM Start a page
720 P=P+1: PRINT HEX(020D0C030F 06);AT(1,2);HEX(0E);T$;HEX(0F);AT(1,71);P;"of 4";AT(2,1);BOX(0,77);: RETURN
800 REM %End a page
810 PRINT AT(22,2);"Press a key to go on, or Q for the menu.";: KEYIN K$
820 IF K$="Q" OR K$="q" THEN 490: RETURN
