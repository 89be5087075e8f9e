<?php
// Uploads with SoapClient. Takes the WSDL's URL, the app password and a prefix for ids.
[, $wsdl, $password, $prefix] = $argv;

function student(string $id, array $fields = []): array
{
    return $fields + [
        'id' => $id, 'forename' => 'Zoë', 'surname' => 'Peters', 'dob' => '03/04/2001',
        'institution_email' => "$id@fibchester.example", 'end_date' => '30/06/2099', 'record_type' => 'New',
    ];
}

function client(string $wsdl, string $password): SoapClient
{
    $client = new SoapClient($wsdl, ['features' => SOAP_SINGLE_ELEMENT_ARRAYS]);
    $client->__setSoapHeaders(new SoapHeader('urn:unionroll:union_ws', 'credentials',
        ['developer_key' => 'records', 'password' => $password], true));
    return $client;
}

function show(object $answer): void
{
    echo "$answer->total sent, $answer->success succeeded, $answer->failure failed\n";
    foreach ($answer->result as $result) {
        echo "$result->id $result->status\n";
        foreach ($result->error ?? [] as $error) {
            echo "  $error->error_code $error->error_message\n";
        }
    }
}

$client = client($wsdl, $password);
show($client->upload_programmes(['programme' => [
    ['id' => "{$prefix}100", 'programme_name' => 'Law', 'record_type' => 'New'],
    ['id' => "{$prefix}200", 'programme_name' => 'Music'],
]]));
$identities = [['provider' => 'moodle', 'id' => $prefix], ['provider' => 'library', 'id' => $prefix]];
show($client->upload_students(['student' => [
    student("{$prefix}1", ['gender' => 'F', 'department' => 'LAW', 'additional_identities' => ['identity' => $identities]]),
    student("{$prefix}2", ['forename' => '', 'study_type' => 'BSc']),
]]));
show($client->upload_students(['student' => [
    student("{$prefix}1", ['gender' => null, 'department' => '', 'additional_identities' => null]),
]]));

try {
    client($wsdl, 'wrong')->upload_students(['student' => [student("{$prefix}3")]]);
} catch (SoapFault $fault) {
    echo "fault: {$fault->getMessage()}\n";
}
