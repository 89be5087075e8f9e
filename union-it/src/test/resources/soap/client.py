"""Uploads with zeep. Takes the WSDL's URL, the app password and a prefix for ids."""
import sys

import zeep
from zeep.wsse.username import UsernameToken

wsdl, password, prefix = sys.argv[1:]


def student(number, **fields):
    return {
        "id": prefix + number, "forename": "Zoë", "surname": "Peters", "dob": "03/04/2001",
        "institution_email": f"{prefix}{number}@fibchester.example", "end_date": "30/06/2099",
        "record_type": "New", **fields,
    }


def header(secret):
    return {"credentials": {"developer_key": "records", "password": secret}}


def show(answer):
    print(f"{answer.total} sent, {answer.success} succeeded, {answer.failure} failed")
    for result in answer.result:
        print(result.id, result.status)
        for error in result.error:
            print(" ", error.error_code, error.error_message)


service = zeep.Client(wsdl).service
show(service.upload_programmes(_soapheaders=header(password), programme=[
    {"id": prefix + "100", "programme_name": "Law", "record_type": "New"},
    {"id": prefix + "200", "programme_name": "Music"},
]))
identities = [{"provider": provider, "id": prefix} for provider in ("moodle", "library")]
show(service.upload_students(_soapheaders=header(password), student=[
    student("1", gender="F", department="LAW", additional_identities={"identity": identities}),
    student("2", forename="", study_type="BSc"),
]))

secured = zeep.Client(wsdl, wsse=UsernameToken("records", password)).service
show(secured.upload_students([student("1", gender=None, department="", additional_identities=None)]))

try:
    service.upload_students([student("3")], _soapheaders=header("wrong"))
except zeep.exceptions.Fault as fault:
    print("fault:", fault.message)
