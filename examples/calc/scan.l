%{
#include <stdlib.h>
#include "parse.tab.h"
%}

%%
[0-9]+	{ yylval = atoi(yytext); return NUMBER; }
[ \t]	;
.|\n	return yytext[0];
%%

int
yywrap(void)
{
	return 1;
}
