10 REM START - the starter disk's menu. LOAD RUN alone loads this file
20 DIM N$(6)8,T$(6)13,D$(6)45,K$1
30 $PSTAT="MENU": N=6: C=1
40 FOR I=1 TO N: READ N$(I),T$(I),D$(I): NEXT I
100 REM %Draw the menu
110 PRINT HEX(020D0C030F 06 0202020F);
120 PRINT AT(2,25);HEX(0E FFF4FED5FFC0EAD5FFC3EBD4C0CEC3FBD4CEC3FBD4FEC3EBD4FEC3EBD4 0F);
130 PRINT AT(3,25);HEX(0E FFC2EAD5C2EDC7C0FFC3C3C0C0F8F7F1D0F8F7F1D0EFF0FAC5EFF0FAC5 0F);
140 PRINT AT(5,23);"Terminal";#TERM;" Partition";#PART;" ";SPACEK;"KB";
150 PRINT AT(7,6);BOX(13,67);
160 FOR I=1 TO N: GOSUB 400: NEXT I
170 PRINT AT(21,14);"Press a number, or use the arrow keys and RETURN.";
200 REM %Wait for a choice. The arrows are function keys 5 and 6
210 KEYIN K$,,250
220 IF K$=HEX(0D) OR K$=HEX(82) THEN 300
230 IF K$=" " THEN K$=HEX(05): IF K$=HEX(05) THEN 250
240 I=POS("123456"=K$): IF I=0 THEN 210: C=I: GOTO 300
250 I=C: IF K$=HEX(05) THEN C=MOD(C,N)+1: IF K$=HEX(06) THEN C=MOD(C-2,N)+1
260 GOSUB 400: I=C: GOSUB 400: GOTO 210
300 REM %Run it
310 PRINT HEX(020D0C030F);: $PSTAT=N$(C)
320 IF N$(C)<>" " THEN LOAD RUN T N$(C)
330 PRINT "This is BASIC-2. Some things to try:": PRINT
340 PRINT "  PRINT 2^40";TAB(20);"runs at once"
350 PRINT "  LIST DCT";TAB(20);"shows the disk's catalog"
360 PRINT "  LIST";TAB(20);"shows the program in memory, which is this menu"
370 PRINT "  CLEAR";TAB(20);"makes room for a program of your own"
380 PRINT "  LOAD RUN";TAB(20);"brings the menu back": GOTO 999
400 REM %Show item I, in reverse if it is the chosen one
410 PRINT AT(6+2*I,8);HEX(020402000E);: IF I=C THEN PRINT HEX(020400020E);
420 PRINTUSING " #  #############",I,T$(I);: IF I<>C THEN PRINT HEX(0F);
430 PRINT STR(D$(I));"  ";HEX(0F);: RETURN
500 DATA "REVERSI","Reversi","Outflank the computer on an 8 by 8 board"
510 DATA "SNAKE","Snake","Eat, grow, and do not bite yourself"
520 DATA "TOUR","Screen tour","Attributes, characters, boxes and mosaics"
530 DATA "STATUS","Partitions","What every partition is doing, live"
540 DATA "TALK","Party line","Talk between terminals by a global partition"
550 DATA " ","BASIC-2","Leave the menu, and write a program"
999 REM
