/* A unit on loopback. It prints its port, then each request, and answers all of them with its argument. */
#include "service.nsmap"
#include "soapH.h"

static char* reply;

int ns1__invoke(struct soap* soap, char* request, char** answer) {
    (void)soap;
    puts(request);
    fflush(stdout);
    *answer = reply;
    return SOAP_OK;
}

int main(int argc, char** argv) {
    struct soap* soap = soap_new1(SOAP_C_UTFSTRING | SOAP_IO_CHUNK);
    struct sockaddr_in address;
    socklen_t size = sizeof address;
    if (argc != 2 || !soap_valid_socket(soap_bind(soap, "127.0.0.1", 0, 8))) return 1;
    reply = argv[1];
    getsockname(soap->master, (struct sockaddr*)&address, &size);
    printf("%d\n", ntohs(address.sin_port));
    fflush(stdout);
    while (soap_valid_socket(soap_accept(soap))) {
        soap_serve(soap);
        soap_end(soap);
    }
    return 0;
}
