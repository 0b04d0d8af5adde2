%{
#include <stdio.h>

int yylex(void);
void yyerror(const char *message);
%}

%token NUMBER
%left '+' '-'
%left '*'

%%
lines	: /* none */
	| lines sum '\n'	{ printf("%d\n", $2); }
	;
sum	: NUMBER
	| sum '+' sum		{ $$ = $1 + $3; }
	| sum '-' sum		{ $$ = $1 - $3; }
	| sum '*' sum		{ $$ = $1 * $3; }
	| '(' sum ')'		{ $$ = $2; }
	;
%%

void
yyerror(const char *message)
{
	fprintf(stderr, "calc: %s\n", message);
}

int
main(void)
{
	return yyparse();
}
