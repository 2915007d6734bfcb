/* Sends its second argument to the SC at its first, and prints the answer. */
#include "service.nsmap"
#include "soapH.h"

int main(int argc, char** argv) {
    struct soap* soap = soap_new();
    char* answer = NULL;
    if (argc != 3 || soap_call_ns1__invoke(soap, argv[1][0] ? argv[1] : NULL, NULL, argv[2], &answer) != SOAP_OK) {
        soap_print_fault(soap, stderr);
        return 1;
    }
    puts(answer);
    return 0;
}
