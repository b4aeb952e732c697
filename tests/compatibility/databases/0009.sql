BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0009');
CREATE TABLE answers (
	"key" VARCHAR(64) NOT NULL, 
	fingerprint VARCHAR(64) NOT NULL, 
	document TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_answers PRIMARY KEY ("key")
);
INSERT INTO "answers" VALUES('1e70a9fb62985b4174465461d78a29c8b93ab123fbfd44d5404559ff77b4c189','43f4011b01faf7bf022f893009dc271fe336a930396a8c138dda3e1a80e16bb6','[{"id":"order_18f3f8635ee722370a7754ee3214","reference":"K-17","version":1,"created_at":"2026-12-23T19:23:01.928611Z","updated_at":"2026-12-23T19:23:01.928611Z","name":"Kitchen","customer":"Mill","due":"2027-03-31","fields":{"site":"north"},"state":"open","plan_id":null,"revision":1,"parts":[{"line":1,"id":null,"name":null,"material":"3/4 oak 983ea466","length":200.125,"width":500,"quantity":1,"extra":0,"value":null,"can_rotate":null,"banding":null,"sizes":"finished","oversize":null,"premill":null,"fields":{"cabinet":"B2"},"material_oversize":0,"material_premill":0,"cut":0,"extra_cut":0,"open":1,"cut_length":200.125,"cut_width":500}],"matches":[]}]','2026-12-23 19:23:01.929732');
CREATE TABLE api_keys (
	id VARCHAR(40) NOT NULL, 
	name TEXT NOT NULL, 
	scope VARCHAR(16) NOT NULL, 
	digest VARCHAR(64) NOT NULL, 
	created_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_api_keys PRIMARY KEY (id)
);
INSERT INTO "api_keys" VALUES('key_18f3f8643d8149b13d324d27df45','erp','plan','6826d9e1b4c8798b4d3c20b4b21ade1a35fc0924fb8d6e212663c06735931912','2026-12-23 19:23:05.663319',NULL);
INSERT INTO "api_keys" VALUES('key_18f3f8643ef0efa9aae9449399a7','reader 1','admin','ef366e069a1d50a208d69da0284bc6ab81cae40607fe603e9891335b50b915b8','2026-12-23 19:23:05.687395','2026-12-23 19:23:06.700389');
CREATE TABLE deliveries (
	id VARCHAR(40) NOT NULL, 
	webhook_id VARCHAR(40) NOT NULL, 
	event JSON NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	attempts INTEGER NOT NULL, 
	next_attempt_at DATETIME, 
	log JSON NOT NULL, 
	created_at DATETIME NOT NULL, updated_at DATETIME, 
	CONSTRAINT pk_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_deliveries_webhook_id FOREIGN KEY(webhook_id) REFERENCES webhooks (id) ON DELETE CASCADE
);
INSERT INTO "deliveries" VALUES('delivery_18f3f86330577b3252c5733e9176','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:01.146942Z", "data": {"job_id": "job_18f3f86328158c408603de94aa38", "plan_id": "plan_18f3f863303a5b1122d49c4aba04", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.218125Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-23 19:23:01.146942','2026-12-23 19:23:01.227815');
INSERT INTO "deliveries" VALUES('delivery_18f3f863307b1303ea722c2cf0b1','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:01.149623Z", "data": {"job_id": "job_18f3f86328158c408603de94aa38", "plan_id": "plan_18f3f863303a5b1122d49c4aba04", "plan_ids": ["plan_18f3f863303a5b1122d49c4aba04"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.232235Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 19:23:01.149623','2026-12-23 19:23:01.234382');
INSERT INTO "deliveries" VALUES('delivery_18f3f863323a6e78c35174c0806b','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.accepted", "timestamp": "2026-12-23T19:23:01.178890Z", "data": {"job_id": "job_18f3f86328158c408603de94aa38", "plan_id": "plan_18f3f863303a5b1122d49c4aba04", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.239114Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 19:23:01.178890','2026-12-23 19:23:01.240981');
INSERT INTO "deliveries" VALUES('delivery_18f3f8633359c51a9f0454c5dd32','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.completed", "timestamp": "2026-12-23T19:23:01.197779Z", "data": {"job_id": "job_18f3f86328158c408603de94aa38", "plan_id": "plan_18f3f863303a5b1122d49c4aba04", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.243572Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-23 19:23:01.197779','2026-12-23 19:23:01.251543');
INSERT INTO "deliveries" VALUES('delivery_18f3f8633df7d49d24f6447b70ec','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:01.375819Z", "data": {"job_id": "job_18f3f86334ada3e3c44470970f28", "plan_id": "plan_18f3f8633de74dc04e4ff7f5922a", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.474853Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-23 19:23:01.375819','2026-12-23 19:23:01.483953');
INSERT INTO "deliveries" VALUES('delivery_18f3f8633e0e1a7a109ae9c7095f','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:01.377286Z", "data": {"job_id": "job_18f3f86334ada3e3c44470970f28", "plan_id": "plan_18f3f8633de74dc04e4ff7f5922a", "plan_ids": ["plan_18f3f8633de74dc04e4ff7f5922a"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.494807Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:23:01.377286','2026-12-23 19:23:01.500090');
INSERT INTO "deliveries" VALUES('delivery_18f3f8633f29bad195b1b35c8d0b','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.accepted", "timestamp": "2026-12-23T19:23:01.395946Z", "data": {"job_id": "job_18f3f86334ada3e3c44470970f28", "plan_id": "plan_18f3f8633de74dc04e4ff7f5922a", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.503079Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-23 19:23:01.395946','2026-12-23 19:23:01.512169');
INSERT INTO "deliveries" VALUES('delivery_18f3f863400be02ea418caa9a3c6','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.completed", "timestamp": "2026-12-23T19:23:01.410791Z", "data": {"job_id": "job_18f3f86334ada3e3c44470970f28", "plan_id": "plan_18f3f8633de74dc04e4ff7f5922a", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.515113Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:23:01.410791','2026-12-23 19:23:01.519944');
INSERT INTO "deliveries" VALUES('delivery_18f3f86346db93d7c3292b7dcea1','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:01.524952Z", "data": {"job_id": "job_18f3f86340fa4919bbb9f5079154", "plan_id": "plan_18f3f86346cb0fd5550cedfb6d54", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.725742Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:23:01.524952','2026-12-23 19:23:01.731051');
INSERT INTO "deliveries" VALUES('delivery_18f3f86346f1bd7cb0fd094a4fa1','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:01.526479Z", "data": {"job_id": "job_18f3f86340fa4919bbb9f5079154", "plan_id": "plan_18f3f86346cb0fd5550cedfb6d54", "plan_ids": ["plan_18f3f86346cb0fd5550cedfb6d54"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.733416Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 19:23:01.526479','2026-12-23 19:23:01.737078');
INSERT INTO "deliveries" VALUES('delivery_18f3f8634863ba0994b683f91f56','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.accepted", "timestamp": "2026-12-23T19:23:01.550750Z", "data": {"job_id": "job_18f3f86340fa4919bbb9f5079154", "plan_id": "plan_18f3f86346cb0fd5550cedfb6d54", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.739203Z", "seconds": 0.001, "status": 204, "error": null}]','2026-12-23 19:23:01.550750','2026-12-23 19:23:01.740538');
INSERT INTO "deliveries" VALUES('delivery_18f3f863499ff8ea2aeb2f6bbfb2','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.released", "timestamp": "2026-12-23T19:23:01.571423Z", "data": {"job_id": "job_18f3f86340fa4919bbb9f5079154", "plan_id": "plan_18f3f86346cb0fd5550cedfb6d54", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.742833Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:23:01.571423','2026-12-23 19:23:01.747713');
INSERT INTO "deliveries" VALUES('delivery_18f3f86349a0c5c1fc62ab6ba530','webhook_18f3f8632250e128719a36d071ee','{"type": "plan.released", "timestamp": "2026-12-23T19:23:01.571423Z", "data": {"job_id": "job_18f3f86340fa4919bbb9f5079154", "plan_id": "plan_18f3f86346cb0fd5550cedfb6d54", "plan_ids": [], "error_code": null, "error_detail": null}}','pending',1,'2026-12-23 19:23:06.746981','[{"at": "2026-12-23T19:23:01.730157Z", "seconds": 0.002, "status": 500, "error": "The endpoint answered 500."}]','2026-12-23 19:23:01.571423','2026-12-23 19:23:01.735292');
INSERT INTO "deliveries" VALUES('delivery_18f3f863567f9999384caccdf29c','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:01.787402Z", "data": {"job_id": "job_18f3f8634b500dfeaa5eb8a9944f", "plan_id": "plan_18f3f8635674f9dab75c00075ab5", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:01.995785Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-23 19:23:01.787402','2026-12-23 19:23:02.003855');
INSERT INTO "deliveries" VALUES('delivery_18f3f86356914b44532f9790cb8f','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:01.788634Z", "data": {"job_id": "job_18f3f8634b500dfeaa5eb8a9944f", "plan_id": "plan_18f3f8635674f9dab75c00075ab5", "plan_ids": ["plan_18f3f8635674f9dab75c00075ab5"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:02.008975Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-23 19:23:01.788634','2026-12-23 19:23:02.018629');
INSERT INTO "deliveries" VALUES('delivery_18f3f86357c9ba4ae942fad6e313','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.accepted", "timestamp": "2026-12-23T19:23:01.809076Z", "data": {"job_id": "job_18f3f8634b500dfeaa5eb8a9944f", "plan_id": "plan_18f3f8635674f9dab75c00075ab5", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:02.025568Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 19:23:01.809076','2026-12-23 19:23:02.034927');
INSERT INTO "deliveries" VALUES('delivery_18f3f8635d35e06a52dcd35a869e','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:01.899837Z", "data": {"job_id": "job_18f3f863592120221c5b881e1277", "plan_id": "plan_18f3f8635d24679dca88f674ffc7", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:02.040966Z", "seconds": 0.118, "status": 204, "error": null}]','2026-12-23 19:23:01.899837','2026-12-23 19:23:02.167662');
INSERT INTO "deliveries" VALUES('delivery_18f3f8635d523687589e86dc61b6','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:01.901803Z", "data": {"job_id": "job_18f3f863592120221c5b881e1277", "plan_id": "plan_18f3f8635d24679dca88f674ffc7", "plan_ids": ["plan_18f3f8635d24679dca88f674ffc7"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:02.177330Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-23 19:23:01.901803','2026-12-23 19:23:02.187283');
INSERT INTO "deliveries" VALUES('delivery_18f3f8637ec6c911254a7e1f1b2d','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:02.463036Z", "data": {"job_id": "job_18f3f8636615127dbd5860eec781", "plan_id": "plan_18f3f8637e788361a531c4b75b54", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:02.526769Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 19:23:02.463036','2026-12-23 19:23:02.533426');
INSERT INTO "deliveries" VALUES('delivery_18f3f8637ee23f4830843da6ce92','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:02.464937Z", "data": {"job_id": "job_18f3f8636615127dbd5860eec781", "plan_id": "plan_18f3f8637e788361a531c4b75b54", "plan_ids": ["plan_18f3f8637e788361a531c4b75b54"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:02.541974Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:23:02.464937','2026-12-23 19:23:02.547415');
INSERT INTO "deliveries" VALUES('delivery_18f3f86380b1e003e97c26e6804b','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.accepted", "timestamp": "2026-12-23T19:23:02.495342Z", "data": {"job_id": "job_18f3f8636615127dbd5860eec781", "plan_id": "plan_18f3f8637e788361a531c4b75b54", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:02.559164Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:23:02.495342','2026-12-23 19:23:02.564472');
INSERT INTO "deliveries" VALUES('delivery_18f3f86381e5f89836eefd3f93b4','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.completed", "timestamp": "2026-12-23T19:23:02.515537Z", "data": {"job_id": "job_18f3f8636615127dbd5860eec781", "plan_id": "plan_18f3f8637e788361a531c4b75b54", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:02.569325Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 19:23:02.515537','2026-12-23 19:23:02.571220');
INSERT INTO "deliveries" VALUES('delivery_18f3f8639789a26ebbad67304212','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:02.874143Z", "data": {"job_id": "job_18f3f863838ee5b98f2b15f6361f", "plan_id": "plan_18f3f86397383142e1fa35a501d5", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:03.018833Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 19:23:02.874143','2026-12-23 19:23:03.044960');
INSERT INTO "deliveries" VALUES('delivery_18f3f86397a56455a14c084a99eb','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:02.880400Z", "data": {"job_id": "job_18f3f863838ee5b98f2b15f6361f", "plan_id": "plan_18f3f86397383142e1fa35a501d5", "plan_ids": ["plan_18f3f86397383142e1fa35a501d5"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:03.055007Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:23:02.880400','2026-12-23 19:23:03.059777');
INSERT INTO "deliveries" VALUES('delivery_18f3f8639a770b82c53b0181637c','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.accepted", "timestamp": "2026-12-23T19:23:02.927647Z", "data": {"job_id": "job_18f3f863838ee5b98f2b15f6361f", "plan_id": "plan_18f3f86397383142e1fa35a501d5", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:03.067104Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-23 19:23:02.927647','2026-12-23 19:23:03.076217');
INSERT INTO "deliveries" VALUES('delivery_18f3f863c51b6f41baff1ac8b1ba','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:03.643022Z", "data": {"job_id": "job_18f3f863a015e43afc4b7e47d89a", "plan_id": "plan_18f3f863c50a96208428707e6f00", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:03.775174Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-23 19:23:03.643022','2026-12-23 19:23:03.797025');
INSERT INTO "deliveries" VALUES('delivery_18f3f863c536862c2d3073770bd7','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:03.644845Z", "data": {"job_id": "job_18f3f863a015e43afc4b7e47d89a", "plan_id": "plan_18f3f863c50a96208428707e6f00", "plan_ids": ["plan_18f3f863c50a96208428707e6f00"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:03.807021Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:23:03.644845','2026-12-23 19:23:03.811367');
INSERT INTO "deliveries" VALUES('delivery_18f3f863ca915c1ef2b86c9210b4','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:03.734571Z", "data": {"job_id": "job_18f3f863c77fb7a308e69d3ecc11", "plan_id": "plan_18f3f863ca7fb73627d9bf226141", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:03.817439Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 19:23:03.734571','2026-12-23 19:23:03.823282');
INSERT INTO "deliveries" VALUES('delivery_18f3f863caaf06510406b9804579','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:03.736644Z", "data": {"job_id": "job_18f3f863c77fb7a308e69d3ecc11", "plan_id": "plan_18f3f863ca7fb73627d9bf226141", "plan_ids": ["plan_18f3f863ca7fb73627d9bf226141"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:03.826462Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:23:03.736644','2026-12-23 19:23:03.831821');
INSERT INTO "deliveries" VALUES('delivery_18f3f863d154f7a9b1b56901a001','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "plan.proposed", "timestamp": "2026-12-23T19:23:03.848186Z", "data": {"job_id": "job_18f3f863cd6e4b99ea521b05a1f8", "plan_id": "plan_18f3f863d14732757f1d3923a0be", "plan_ids": [], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:04.032915Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 19:23:03.848186','2026-12-23 19:23:04.039213');
INSERT INTO "deliveries" VALUES('delivery_18f3f863d16e8a96174c823cd443','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.succeeded", "timestamp": "2026-12-23T19:23:03.849864Z", "data": {"job_id": "job_18f3f863cd6e4b99ea521b05a1f8", "plan_id": "plan_18f3f863d14732757f1d3923a0be", "plan_ids": ["plan_18f3f863d14732757f1d3923a0be"], "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:23:04.051136Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:23:03.849864','2026-12-23 19:23:04.056149');
INSERT INTO "deliveries" VALUES('delivery_18f3f8643b058b7a4548ecdc9d20','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.failed", "timestamp": "2026-12-23T19:23:05.593754Z", "data": {"job_id": "job_18f3f864377d82eac4aa525eb270", "plan_id": null, "plan_ids": [], "error_code": "solver_crashed", "error_detail": "The solver process died."}}','pending',0,'2026-12-23 19:23:05.593754','[]','2026-12-23 19:23:05.593754','2026-12-23 19:23:05.621700');
INSERT INTO "deliveries" VALUES('delivery_18f3f8643b7c1a5501e5bbe7f328','webhook_18f3f86321b9aa4aee41b7c1ae0e','{"type": "job.cancelled", "timestamp": "2026-12-23T19:23:05.629153Z", "data": {"job_id": "job_18f3f86437e4254d2318bea19823", "plan_id": null, "plan_ids": [], "error_code": null, "error_detail": null}}','pending',0,'2026-12-23 19:23:05.629153','[]','2026-12-23 19:23:05.629153','2026-12-23 19:23:05.629435');
CREATE TABLE job_orders (
	job_id VARCHAR(40) NOT NULL, 
	order_id VARCHAR(40) NOT NULL, 
	CONSTRAINT pk_job_orders PRIMARY KEY (job_id, order_id), 
	CONSTRAINT fk_job_orders_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE, 
	CONSTRAINT fk_job_orders_order_id FOREIGN KEY(order_id) REFERENCES orders (id)
);
INSERT INTO "job_orders" VALUES('job_18f3f86328158c408603de94aa38','order_18f3f863278b113482411e6501f6');
INSERT INTO "job_orders" VALUES('job_18f3f86334ada3e3c44470970f28','order_18f3f86333deb5fb10c48ccc0a8a');
INSERT INTO "job_orders" VALUES('job_18f3f86340fa4919bbb9f5079154','order_18f3f863408b4ccd0ab7fd9ee12b');
INSERT INTO "job_orders" VALUES('job_18f3f8634b500dfeaa5eb8a9944f','order_18f3f8634ad45462a17ee57421bc');
INSERT INTO "job_orders" VALUES('job_18f3f863592120221c5b881e1277','order_18f3f86358513125e34ff74236c6');
INSERT INTO "job_orders" VALUES('job_18f3f863592120221c5b881e1277','order_18f3f86358a5b9552324254e4056');
INSERT INTO "job_orders" VALUES('job_18f3f8636615127dbd5860eec781','order_18f3f86364ef8251eefa9c0da75d');
INSERT INTO "job_orders" VALUES('job_18f3f863838ee5b98f2b15f6361f','order_18f3f86364ef8251eefa9c0da75d');
CREATE TABLE jobs (
	id VARCHAR(40) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	attempt INTEGER NOT NULL, 
	lost_attempts INTEGER NOT NULL, 
	lease_until DATETIME, 
	cancel_requested BOOLEAN NOT NULL, 
	objective DOUBLE, 
	bound DOUBLE, 
	error_code VARCHAR(64), 
	error_detail TEXT, 
	created_at DATETIME NOT NULL, 
	published_at DATETIME NOT NULL, 
	started_at DATETIME, 
	finished_at DATETIME, time_limit DOUBLE, updated_at DATETIME, batching TEXT, batch_plans TEXT, 
	CONSTRAINT pk_jobs PRIMARY KEY (id)
);
INSERT INTO "jobs" VALUES('job_18f3f86328158c408603de94aa38','succeeded',1,0,NULL,0,23.0,23.0,NULL,NULL,'2026-12-23 19:23:01.008925','2026-12-23 19:23:01.008925','2026-12-23 19:23:01.013878','2026-12-23 19:23:01.148189',0.3,'2026-12-23 19:23:01.148192',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f86334ada3e3c44470970f28','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-23 19:23:01.220223','2026-12-23 19:23:01.220223','2026-12-23 19:23:01.224698','2026-12-23 19:23:01.376341',0.3,'2026-12-23 19:23:01.376344',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f86340fa4919bbb9f5079154','succeeded',1,0,NULL,0,10.0,10.0,NULL,NULL,'2026-12-23 19:23:01.426568','2026-12-23 19:23:01.426568','2026-12-23 19:23:01.429061','2026-12-23 19:23:01.525524',0.3,'2026-12-23 19:23:01.525527',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f8634b500dfeaa5eb8a9944f','succeeded',1,0,NULL,0,13.0,13.0,NULL,NULL,'2026-12-23 19:23:01.599962','2026-12-23 19:23:01.599962','2026-12-23 19:23:01.602962','2026-12-23 19:23:01.787871',0.3,'2026-12-23 19:23:01.787873',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f863592120221c5b881e1277','succeeded',1,0,NULL,0,10.0,NULL,NULL,NULL,'2026-12-23 19:23:01.831768','2026-12-23 19:23:01.831768','2026-12-23 19:23:01.834492','2026-12-23 19:23:01.900651',0.3,'2026-12-23 19:23:01.900657',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f8636615127dbd5860eec781','succeeded',1,0,NULL,0,22.0,22.0,NULL,NULL,'2026-12-23 19:23:02.049090','2026-12-23 19:23:02.049090','2026-12-23 19:23:02.162561','2026-12-23 19:23:02.463814',0.3,'2026-12-23 19:23:02.463818',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f863838ee5b98f2b15f6361f','succeeded',1,0,NULL,0,12.0,12.0,NULL,NULL,'2026-12-23 19:23:02.543611','2026-12-23 19:23:02.543611','2026-12-23 19:23:02.551138','2026-12-23 19:23:02.879246',0.3,'2026-12-23 19:23:02.879250',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f863a015e43afc4b7e47d89a','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-23 19:23:03.022220','2026-12-23 19:23:03.022220','2026-12-23 19:23:03.031638','2026-12-23 19:23:03.643689',1.0,'2026-12-23 19:23:03.643692',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f863c77fb7a308e69d3ecc11','succeeded',1,0,NULL,0,494016.0,494016.0,NULL,NULL,'2026-12-23 19:23:03.683462','2026-12-23 19:23:03.683462','2026-12-23 19:23:03.696772','2026-12-23 19:23:03.735398',1.0,'2026-12-23 19:23:03.735402',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f863cd6e4b99ea521b05a1f8','succeeded',1,0,NULL,0,1506.0,1506.0,NULL,NULL,'2026-12-23 19:23:03.782993','2026-12-23 19:23:03.782993','2026-12-23 19:23:03.790243','2026-12-23 19:23:03.848772',1.0,'2026-12-23 19:23:03.848775',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f864377d82eac4aa525eb270','failed',1,0,NULL,0,NULL,NULL,'solver_crashed','The solver process died.','2026-12-23 19:23:05.562384','2026-12-23 19:23:05.562384','2026-12-23 19:23:05.576614','2026-12-23 19:23:05.577951',NULL,'2026-12-23 19:23:05.577954',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f86437e4254d2318bea19823','cancelled',0,0,NULL,1,NULL,NULL,NULL,NULL,'2026-12-23 19:23:05.569098','2026-12-23 19:23:05.569098',NULL,'2026-12-23 19:23:05.628132',NULL,'2026-12-23 19:23:05.627217',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f86438432262b9813103334d','running',1,0,'2026-12-23 19:23:20.629824',0,30.0,20.0,NULL,NULL,'2026-12-23 19:23:05.575322','2026-12-23 19:23:05.575322','2026-12-23 19:23:05.629820',NULL,NULL,'2026-12-23 19:23:05.629823',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3f864384ad18ce63c7dcbae83','queued',0,0,NULL,0,NULL,NULL,NULL,NULL,'2026-12-23 19:23:05.575816','2026-12-23 19:23:05.575816',NULL,NULL,NULL,'2026-12-23 19:23:05.575816',NULL,NULL);
CREATE TABLE leftovers (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	serial BIGINT NOT NULL, 
	code VARCHAR(16) NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	grain VARCHAR(16) NOT NULL, 
	location TEXT, 
	state VARCHAR(16) NOT NULL, 
	on_rack BOOLEAN NOT NULL, 
	taken_by VARCHAR(40), 
	plan_id VARCHAR(40), 
	sheet BIGINT, 
	position INTEGER, 
	racked_at DATETIME, 
	CONSTRAINT pk_leftovers PRIMARY KEY (id), 
	CONSTRAINT fk_leftovers_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT uq_leftovers_serial UNIQUE (serial), 
	CONSTRAINT uq_leftovers_code UNIQUE (code), 
	CONSTRAINT fk_leftovers_taken_by FOREIGN KEY(taken_by) REFERENCES plans (id), 
	CONSTRAINT fk_leftovers_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "leftovers" VALUES('leftover_18f3f86325b3ebf8c58eeeff0043',NULL,2,'2026-12-23 19:23:00.968956','2026-12-23 19:23:00.975955','3/4 oak 983ea466',1,'L00001',300.0,500.0,'along_length',NULL,'scrapped',0,NULL,NULL,NULL,NULL,'2026-12-23 19:23:00.968945');
INSERT INTO "leftovers" VALUES('leftover_18f3f86327459c0df0cbe83bb9dd','R-1',3,'2026-12-23 19:23:00.995281','2026-12-23 19:23:01.191392','3/4 oak 983ea466',2,'L00002',600.0,500.0,'along_length','rack A','used',0,'plan_18f3f863303a5b1122d49c4aba04',NULL,NULL,NULL,'2026-12-23 19:23:00.995271');
INSERT INTO "leftovers" VALUES('leftover_18f3f86331e30423ee7b98fe2b1d',NULL,3,'2026-12-23 19:23:01.173366','2026-12-23 19:23:01.192785','3/4 oak 983ea466',3,'L00003',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3f863303a5b1122d49c4aba04',1,0,'2026-12-23 19:23:01.191945');
INSERT INTO "leftovers" VALUES('leftover_18f3f86331e33c2eea493453ab24',NULL,3,'2026-12-23 19:23:01.173366','2026-12-23 19:23:01.192785','3/4 oak 983ea466',4,'L00004',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3f863303a5b1122d49c4aba04',2,0,'2026-12-23 19:23:01.191945');
INSERT INTO "leftovers" VALUES('leftover_18f3f8633f02eef3605be8ea250b',NULL,2,'2026-12-23 19:23:01.393562','2026-12-23 19:23:01.407551','3/4 oak 983ea466',5,'L00005',396.8,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3f8633de74dc04e4ff7f5922a',1,0,'2026-12-23 19:23:01.407483');
INSERT INTO "leftovers" VALUES('leftover_18f3f8633f031fa21538cfce7b92',NULL,2,'2026-12-23 19:23:01.393562','2026-12-23 19:23:01.407179','3/4 oak 983ea466',6,'L00006',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3f8633de74dc04e4ff7f5922a',2,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3f86348347c3ada199cfd550f',NULL,2,'2026-12-23 19:23:01.547802','2026-12-23 19:23:01.563877','3/4 oak 983ea466',7,'L00007',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3f86346cb0fd5550cedfb6d54',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3f8634a618a25550b4a890738',NULL,2,'2026-12-23 19:23:01.584312','2026-12-23 19:23:01.806862','3/4 oak 983ea466',8,'L00008',600.0,500.0,'along_length',NULL,'reserved',1,'plan_18f3f8635674f9dab75c00075ab5',NULL,NULL,NULL,'2026-12-23 19:23:01.584292');
INSERT INTO "leftovers" VALUES('leftover_18f3f863579a669a57b752cae8bc',NULL,1,'2026-12-23 19:23:01.806141','2026-12-23 19:23:01.806141','3/4 oak 983ea466',9,'L00009',396.8,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f3f8635674f9dab75c00075ab5',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3f863806e9bcb74e941fee6b5',NULL,2,'2026-12-23 19:23:02.491137','2026-12-23 19:23:02.509941','3/4 oak 0baf9e1b',10,'L00010',294.0,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3f8637e788361a531c4b75b54',1,0,'2026-12-23 19:23:02.509837');
INSERT INTO "leftovers" VALUES('leftover_18f3f863806eda36ad375d4f8c06',NULL,2,'2026-12-23 19:23:02.491137','2026-12-23 19:23:02.509941','3/4 oak 0baf9e1b',11,'L00011',294.0,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3f8637e788361a531c4b75b54',2,0,'2026-12-23 19:23:02.509837');
INSERT INTO "leftovers" VALUES('leftover_18f3f86399ed283bfe552608fc0d',NULL,1,'2026-12-23 19:23:02.918861','2026-12-23 19:23:02.918861','3/4 oak 0baf9e1b',12,'L00012',294.0,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f3f86397383142e1fa35a501d5',1,0,NULL);
CREATE TABLE materials (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	code TEXT NOT NULL, 
	name TEXT, 
	unit VARCHAR(8) NOT NULL, 
	thickness DOUBLE, 
	has_grain BOOLEAN NOT NULL, 
	saw JSON NOT NULL, 
	leftovers JSON, 
	charge_share DOUBLE NOT NULL, 
	retired BOOLEAN NOT NULL, stack_height DOUBLE, cut_cost_area DOUBLE DEFAULT '0' NOT NULL, oversize DOUBLE DEFAULT '0' NOT NULL, premill DOUBLE DEFAULT '0' NOT NULL, 
	CONSTRAINT pk_materials PRIMARY KEY (id), 
	CONSTRAINT uq_materials_code UNIQUE (code)
);
INSERT INTO "materials" VALUES('material_18f3f8631fe642dd8be8cb3172cb',NULL,1,'2026-12-23 19:23:00.871586','2026-12-23 19:23:00.871586','3/4 oak a29ca806',NULL,'mm',NULL,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,NULL,10000.0,0.0,0.0);
INSERT INTO "materials" VALUES('material_18f3f86322ff3a9e729bd77016de','M-1',1,'2026-12-23 19:23:00.923557','2026-12-23 19:23:00.923557','3/4 oak 983ea466','Дуб «3/4»','mm',18.0,1,'{"kerf": 3.2, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,NULL,10000.0,0.0,0.0);
INSERT INTO "materials" VALUES('material_18f3f8636310f1a9100020b4e26c',NULL,1,'2026-12-23 19:23:01.998460','2026-12-23 19:23:01.998460','3/4 oak 0baf9e1b',NULL,'mm',18.0,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 2, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,80.0,10000.0,0.0,1.0);
INSERT INTO "materials" VALUES('material_18f3f8639da7a49d043b5582e097',NULL,2,'2026-12-23 19:23:02.981414','2026-12-23 19:23:02.998207','3/4 oak b35505ec',NULL,'in',NULL,0,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','null',0.5,1,NULL,15.500031,0.0,0.0);
CREATE TABLE movement_totals (
	material TEXT NOT NULL, 
	span VARCHAR(8) NOT NULL, 
	first_day DATE NOT NULL, 
	stock_kind VARCHAR(16) NOT NULL, 
	kind VARCHAR(16) NOT NULL, 
	quantity BIGINT NOT NULL, 
	area DOUBLE NOT NULL, 
	part_area DOUBLE NOT NULL, 
	cost DOUBLE NOT NULL, 
	CONSTRAINT pk_movement_totals PRIMARY KEY (material, span, first_day, stock_kind, kind), 
	CONSTRAINT fk_movement_totals_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','plate','receipt',25,12500000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','plate','receipt',25,12500000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','plate','correction',-1,-500000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','plate','correction',-1,-500000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','leftover','receipt',3,750000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','leftover','receipt',3,750000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','leftover','scrapping',-1,-150000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','leftover','scrapping',-1,-150000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','plate','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','plate','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','leftover','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','leftover','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','plate','consumption',-3,-1500000.0,897600.0,30.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','plate','consumption',-3,-1500000.0,897600.0,30.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','leftover','consumption',-1,-300000.0,298800.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','leftover','consumption',-1,-300000.0,298800.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','leftover','new_leftover',3,595200.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','leftover','new_leftover',3,595200.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','month','2026-12-01','plate','release',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 983ea466','day','2026-12-23','plate','release',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 0baf9e1b','month','2026-12-01','plate','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 0baf9e1b','day','2026-12-23','plate','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 0baf9e1b','month','2026-12-01','plate','receipt',2,1000000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 0baf9e1b','day','2026-12-23','plate','receipt',2,1000000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 0baf9e1b','month','2026-12-01','plate','consumption',-2,-1000000.0,344824.0,20.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 0baf9e1b','day','2026-12-23','plate','consumption',-2,-1000000.0,344824.0,20.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 0baf9e1b','month','2026-12-01','leftover','new_leftover',2,294000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 0baf9e1b','day','2026-12-23','leftover','new_leftover',2,294000.0,0.0,0.0);
CREATE TABLE movements (
	id VARCHAR(40) NOT NULL, 
	created_at DATETIME NOT NULL, 
	kind VARCHAR(16) NOT NULL, 
	material TEXT NOT NULL, 
	stock_kind VARCHAR(16) NOT NULL, 
	stock_id VARCHAR(40) NOT NULL, 
	quantity BIGINT NOT NULL, 
	reserved BIGINT NOT NULL, 
	area DOUBLE NOT NULL, 
	part_area DOUBLE NOT NULL, 
	cost DOUBLE, 
	plan_id VARCHAR(40), 
	note TEXT, 
	CONSTRAINT pk_movements PRIMARY KEY (id), 
	CONSTRAINT fk_movements_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT fk_movements_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "movements" VALUES('move_18f3f863235c4800119cce304ab2','2026-12-23 19:23:00.929661','receipt','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',20,0,10000000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f863240f4800ae6c4a7b694f','2026-12-23 19:23:00.941392','receipt','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',5,0,2500000.0,0.0,NULL,NULL,'lorry');
INSERT INTO "movements" VALUES('move_18f3f8632489c0001ee54128d374','2026-12-23 19:23:00.949418','correction','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',-1,0,-500000.0,0.0,NULL,NULL,'counted');
INSERT INTO "movements" VALUES('move_18f3f86325c787006992ac215de4','2026-12-23 19:23:00.970244','receipt','3/4 oak 983ea466','leftover','leftover_18f3f86325b3ebf8c58eeeff0043',1,0,150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f86326293b00ed2b27ac8890','2026-12-23 19:23:00.976647','scrapping','3/4 oak 983ea466','leftover','leftover_18f3f86325b3ebf8c58eeeff0043',-1,0,-150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f8632747ea003287a2021f50','2026-12-23 19:23:00.995435','receipt','3/4 oak 983ea466','leftover','leftover_18f3f86327459c0df0cbe83bb9dd',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f86332126100b686935f7708','2026-12-23 19:23:01.176476','reservation','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',0,2,0.0,0.0,NULL,'plan_18f3f863303a5b1122d49c4aba04',NULL);
INSERT INTO "movements" VALUES('move_18f3f86332126101ae76cb2e9724','2026-12-23 19:23:01.176476','reservation','3/4 oak 983ea466','leftover','leftover_18f3f86327459c0df0cbe83bb9dd',0,1,0.0,0.0,NULL,'plan_18f3f863303a5b1122d49c4aba04',NULL);
INSERT INTO "movements" VALUES('move_18f3f863331762008fcb63acd24c','2026-12-23 19:23:01.193581','consumption','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',-2,-2,-1000000.0,597600.0,20.0,'plan_18f3f863303a5b1122d49c4aba04',NULL);
INSERT INTO "movements" VALUES('move_18f3f8633317620186efe6e31d7f','2026-12-23 19:23:01.193581','consumption','3/4 oak 983ea466','leftover','leftover_18f3f86327459c0df0cbe83bb9dd',-1,-1,-300000.0,298800.0,NULL,'plan_18f3f863303a5b1122d49c4aba04',NULL);
INSERT INTO "movements" VALUES('move_18f3f86333176202a653b96091a3','2026-12-23 19:23:01.193581','new_leftover','3/4 oak 983ea466','leftover','leftover_18f3f86331e30423ee7b98fe2b1d',1,0,198400.0,0.0,NULL,'plan_18f3f863303a5b1122d49c4aba04',NULL);
INSERT INTO "movements" VALUES('move_18f3f863331762032db24e5646b2','2026-12-23 19:23:01.193581','new_leftover','3/4 oak 983ea466','leftover','leftover_18f3f86331e33c2eea493453ab24',1,0,198400.0,0.0,NULL,'plan_18f3f863303a5b1122d49c4aba04',NULL);
INSERT INTO "movements" VALUES('move_18f3f8633f11f800dc0e4887f4e1','2026-12-23 19:23:01.394553','reservation','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',0,2,0.0,0.0,NULL,'plan_18f3f8633de74dc04e4ff7f5922a',NULL);
INSERT INTO "movements" VALUES('move_18f3f8633fdda900c8d8547d8a38','2026-12-23 19:23:01.407902','consumption','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',-1,-1,-500000.0,300000.0,10.0,'plan_18f3f8633de74dc04e4ff7f5922a',NULL);
INSERT INTO "movements" VALUES('move_18f3f8633fdda901a0a8d465918e','2026-12-23 19:23:01.407902','release','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',0,-1,0.0,0.0,NULL,'plan_18f3f8633de74dc04e4ff7f5922a',NULL);
INSERT INTO "movements" VALUES('move_18f3f8633fdda902cfdc3407b1cd','2026-12-23 19:23:01.407902','new_leftover','3/4 oak 983ea466','leftover','leftover_18f3f8633f02eef3605be8ea250b',1,0,198400.0,0.0,NULL,'plan_18f3f8633de74dc04e4ff7f5922a',NULL);
INSERT INTO "movements" VALUES('move_18f3f8634847e600cd3a44ee6b37','2026-12-23 19:23:01.549082','reservation','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',0,1,0.0,0.0,NULL,'plan_18f3f86346cb0fd5550cedfb6d54',NULL);
INSERT INTO "movements" VALUES('move_18f3f863492f77008fad1e72a98d','2026-12-23 19:23:01.564258','release','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',0,-1,0.0,0.0,NULL,'plan_18f3f86346cb0fd5550cedfb6d54',NULL);
INSERT INTO "movements" VALUES('move_18f3f8634a67bc00a6d00d678a3e','2026-12-23 19:23:01.584723','receipt','3/4 oak 983ea466','leftover','leftover_18f3f8634a618a25550b4a890738',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f86357b08a005f7db20a3a6c','2026-12-23 19:23:01.807598','reservation','3/4 oak 983ea466','plate','plate_18f3f863234d80f94e0660371545',0,1,0.0,0.0,NULL,'plan_18f3f8635674f9dab75c00075ab5',NULL);
INSERT INTO "movements" VALUES('move_18f3f86357b08a0145ec6300dc9a','2026-12-23 19:23:01.807598','reservation','3/4 oak 983ea466','leftover','leftover_18f3f8634a618a25550b4a890738',0,1,0.0,0.0,NULL,'plan_18f3f8635674f9dab75c00075ab5',NULL);
INSERT INTO "movements" VALUES('move_18f3f8638087f400581ee526ad26','2026-12-23 19:23:02.492804','reservation','3/4 oak 0baf9e1b','plate','plate_18f3f86363c434d4d52795bf1274',0,2,0.0,0.0,NULL,'plan_18f3f8637e788361a531c4b75b54',NULL);
INSERT INTO "movements" VALUES('move_18f3f8638195af00e07c40ed8ed5','2026-12-23 19:23:02.510481','receipt','3/4 oak 0baf9e1b','plate','plate_18f3f86363c434d4d52795bf1274',2,0,1000000.0,0.0,NULL,'plan_18f3f8637e788361a531c4b75b54','bought on demand');
INSERT INTO "movements" VALUES('move_18f3f8638195af0175550d06028c','2026-12-23 19:23:02.510481','consumption','3/4 oak 0baf9e1b','plate','plate_18f3f86363c434d4d52795bf1274',-2,-2,-1000000.0,344824.0,20.0,'plan_18f3f8637e788361a531c4b75b54',NULL);
INSERT INTO "movements" VALUES('move_18f3f8638195af025fddaac5b0b1','2026-12-23 19:23:02.510481','new_leftover','3/4 oak 0baf9e1b','leftover','leftover_18f3f863806e9bcb74e941fee6b5',1,0,147000.0,0.0,NULL,'plan_18f3f8637e788361a531c4b75b54',NULL);
INSERT INTO "movements" VALUES('move_18f3f8638195af0360184913cc0d','2026-12-23 19:23:02.510481','new_leftover','3/4 oak 0baf9e1b','leftover','leftover_18f3f863806eda36ad375d4f8c06',1,0,147000.0,0.0,NULL,'plan_18f3f8637e788361a531c4b75b54',NULL);
INSERT INTO "movements" VALUES('move_18f3f8639a09d8008db34d86da3a','2026-12-23 19:23:02.920747','reservation','3/4 oak 0baf9e1b','plate','plate_18f3f86363c434d4d52795bf1274',0,1,0.0,0.0,NULL,'plan_18f3f86397383142e1fa35a501d5',NULL);
CREATE TABLE order_lines (
	order_id VARCHAR(40) NOT NULL, 
	line INTEGER NOT NULL, 
	id TEXT, 
	name TEXT, 
	material TEXT NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT NOT NULL, 
	can_rotate BOOLEAN, 
	cut BIGINT NOT NULL, banding JSON, sizes VARCHAR(16) DEFAULT 'finished' NOT NULL, extra BIGINT DEFAULT '0' NOT NULL, extra_cut BIGINT DEFAULT '0' NOT NULL, value DOUBLE, oversize DOUBLE, premill DOUBLE, fields JSON DEFAULT '{}' NOT NULL, 
	CONSTRAINT pk_order_lines PRIMARY KEY (order_id, line), 
	CONSTRAINT ck_order_lines_cut CHECK (cut >= 0 AND cut <= quantity), 
	CONSTRAINT fk_order_lines_order_id FOREIGN KEY(order_id) REFERENCES orders (id), 
	CONSTRAINT fk_order_lines_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "order_lines" VALUES('order_18f3f863267f84d40e42dac8c8a3',1,NULL,NULL,'3/4 oak 983ea466',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f863278b113482411e6501f6',1,'side','Side','3/4 oak 983ea466',600.0,500.0,3,NULL,3,'{"length_1": {"name": "ABS", "thickness": 2, "overlength": 0}, "length_2": null, "width_1": null, "width_2": null}','finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f86333deb5fb10c48ccc0a8a',1,NULL,NULL,'3/4 oak 983ea466',600.0,500.0,2,0,1,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f863408b4ccd0ab7fd9ee12b',1,NULL,NULL,'3/4 oak 983ea466',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f8634ad45462a17ee57421bc',1,NULL,NULL,'3/4 oak 983ea466',600.0,500.0,2,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f86358513125e34ff74236c6',1,NULL,NULL,'3/4 oak 983ea466',5000.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f86358a5b9552324254e4056',1,NULL,NULL,'3/4 oak 983ea466',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f8635ee722370a7754ee3214',1,NULL,NULL,'3/4 oak 983ea466',200.125,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{"cabinet": "B2"}');
INSERT INTO "order_lines" VALUES('order_18f3f86364ef8251eefa9c0da75d',1,'door',NULL,'3/4 oak 0baf9e1b',300.0,400.0,4,NULL,2,'{"length_1": null, "length_2": null, "width_1": {"name": "ABS", "thickness": 2, "overlength": 30}, "width_2": null}','finished',0,0,NULL,2.0,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f86364ef8251eefa9c0da75d',2,NULL,NULL,'3/4 oak 0baf9e1b',100.0,500.0,0,NULL,0,NULL,'finished',3,2,1.5,NULL,NULL,'{}');
CREATE TABLE orders (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	name TEXT, 
	state VARCHAR(16) NOT NULL, 
	plan_id VARCHAR(40), 
	revision INTEGER NOT NULL, matches JSON DEFAULT '[]' NOT NULL, customer TEXT, due DATE, fields JSON DEFAULT '{}' NOT NULL, 
	CONSTRAINT pk_orders PRIMARY KEY (id), 
	CONSTRAINT fk_orders_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "orders" VALUES('order_18f3f863267f84d40e42dac8c8a3',NULL,2,'2026-12-23 19:23:00.982298','2026-12-23 19:23:00.990474',NULL,'cancelled',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f863278b113482411e6501f6',NULL,3,'2026-12-23 19:23:00.999832','2026-12-23 19:23:01.196181',NULL,'completed',NULL,2,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f86333deb5fb10c48ccc0a8a',NULL,3,'2026-12-23 19:23:01.206640','2026-12-23 19:23:01.410074',NULL,'open',NULL,2,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f863408b4ccd0ab7fd9ee12b',NULL,3,'2026-12-23 19:23:01.419278','2026-12-23 19:23:01.570221',NULL,'open',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f8634ad45462a17ee57421bc',NULL,2,'2026-12-23 19:23:01.591836','2026-12-23 19:23:01.807293',NULL,'planned','plan_18f3f8635674f9dab75c00075ab5',1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f86358513125e34ff74236c6',NULL,1,'2026-12-23 19:23:01.818122','2026-12-23 19:23:01.818122',NULL,'open',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f86358a5b9552324254e4056',NULL,1,'2026-12-23 19:23:01.823662','2026-12-23 19:23:01.823662',NULL,'open',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f8635ee722370a7754ee3214','K-17',1,'2026-12-23 19:23:01.928611','2026-12-23 19:23:01.928611','Kitchen','open',NULL,1,'[]','Mill','2027-03-31','{"site": "north"}');
INSERT INTO "orders" VALUES('order_18f3f86364ef8251eefa9c0da75d',NULL,4,'2026-12-23 19:23:02.029822','2026-12-23 19:23:02.920250',NULL,'planned','plan_18f3f86397383142e1fa35a501d5',2,'[{"id": "pair", "layout": ["door", "door"], "quantity": 2, "cut": 1}]',NULL,NULL,'{}');
CREATE TABLE patterns (
	plan_id VARCHAR(40) NOT NULL, 
	position INTEGER NOT NULL, 
	stock_id TEXT NOT NULL, 
	sheets BIGINT NOT NULL, 
	document TEXT NOT NULL, 
	CONSTRAINT pk_patterns PRIMARY KEY (plan_id, position), 
	CONSTRAINT fk_patterns_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id) ON DELETE CASCADE
);
INSERT INTO "patterns" VALUES('plan_18f3f863303a5b1122d49c4aba04',0,'plate_18f3f863234d80f94e0660371545',2,'{"stock_id":"plate_18f3f863234d80f94e0660371545","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3f863278b113482411e6501f6:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500},{"stage":2,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f863303a5b1122d49c4aba04',1,'leftover_18f3f86327459c0df0cbe83bb9dd',1,'{"stock_id":"leftover_18f3f86327459c0df0cbe83bb9dd","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3f863278b113482411e6501f6:1","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f8633de74dc04e4ff7f5922a',0,'plate_18f3f863234d80f94e0660371545',2,'{"stock_id":"plate_18f3f863234d80f94e0660371545","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f86333deb5fb10c48ccc0a8a:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f86346cb0fd5550cedfb6d54',0,'plate_18f3f863234d80f94e0660371545',1,'{"stock_id":"plate_18f3f863234d80f94e0660371545","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f863408b4ccd0ab7fd9ee12b:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f8635674f9dab75c00075ab5',0,'plate_18f3f863234d80f94e0660371545',1,'{"stock_id":"plate_18f3f863234d80f94e0660371545","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f8634ad45462a17ee57421bc:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f8635674f9dab75c00075ab5',1,'leftover_18f3f8634a618a25550b4a890738',1,'{"stock_id":"leftover_18f3f8634a618a25550b4a890738","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f8634ad45462a17ee57421bc:1","rotated":false}],"cuts":[],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f8635d24679dca88f674ffc7',0,'plate_18f3f863234d80f94e0660371545',1,'{"stock_id":"plate_18f3f863234d80f94e0660371545","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f86358a5b9552324254e4056:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f8637e788361a531c4b75b54',0,'plate_18f3f86363c434d4d52795bf1274',2,'{"stock_id":"plate_18f3f86363c434d4d52795bf1274","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":100,"width":500,"part_id":"order_18f3f86364ef8251eefa9c0da75d:2","rotated":false},{"x":100,"y":0,"length":303,"width":404,"part_id":"order_18f3f86364ef8251eefa9c0da75d:1","rotated":false},{"x":403,"y":0,"length":303,"width":404,"part_id":"order_18f3f86364ef8251eefa9c0da75d:1","rotated":false}],"cuts":[{"stage":1,"x1":100,"y1":0,"x2":100,"y2":500},{"stage":1,"x1":706,"y1":0,"x2":706,"y2":500},{"stage":2,"x1":100,"y1":404,"x2":706,"y2":404},{"stage":3,"x1":403,"y1":0,"x2":403,"y2":404}],"leftovers":[{"x":706,"y":0,"length":294,"width":500}],"matches":[{"match_id":"pair","x":100,"y":0}]}');
INSERT INTO "patterns" VALUES('plan_18f3f86397383142e1fa35a501d5',0,'plate_18f3f86363c434d4d52795bf1274',1,'{"stock_id":"plate_18f3f86363c434d4d52795bf1274","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":100,"width":500,"part_id":"order_18f3f86364ef8251eefa9c0da75d:2","rotated":false},{"x":100,"y":0,"length":303,"width":404,"part_id":"order_18f3f86364ef8251eefa9c0da75d:1","rotated":false},{"x":403,"y":0,"length":303,"width":404,"part_id":"order_18f3f86364ef8251eefa9c0da75d:1","rotated":false}],"cuts":[{"stage":1,"x1":100,"y1":0,"x2":100,"y2":500},{"stage":1,"x1":706,"y1":0,"x2":706,"y2":500},{"stage":2,"x1":100,"y1":404,"x2":706,"y2":404},{"stage":3,"x1":403,"y1":0,"x2":403,"y2":404}],"leftovers":[{"x":706,"y":0,"length":294,"width":500}],"matches":[{"match_id":"pair","x":100,"y":0}]}');
INSERT INTO "patterns" VALUES('plan_18f3f863c50a96208428707e6f00',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f863c50a96208428707e6f00',1,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f863ca7fb73627d9bf226141',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f863d14732757f1d3923a0be',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":498,"y1":0,"x2":498,"y2":500},{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248},{"stage":2,"x1":502,"y1":248,"x2":1000,"y2":248}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f863d14732757f1d3923a0be',1,'board',1,'{"stock_id":"board","count":1,"length":498,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248}],"leftovers":[],"matches":[]}');
CREATE TABLE plans (
	id VARCHAR(40) NOT NULL, 
	job_id VARCHAR(40) NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	created_at DATETIME NOT NULL, 
	head TEXT NOT NULL, accepted_at DATETIME, ended_at DATETIME, completion TEXT, updated_at DATETIME, batch_of VARCHAR(40), 
	CONSTRAINT pk_plans PRIMARY KEY (id), 
	CONSTRAINT uq_plans_job_id UNIQUE (job_id), 
	CONSTRAINT fk_plans_job_id FOREIGN KEY(job_id) REFERENCES jobs (id)
);
INSERT INTO "plans" VALUES('plan_18f3f863303a5b1122d49c4aba04','job_18f3f86328158c408603de94aa38','completed','2026-12-23 19:23:01.145567','{"status":"optimal","objective":23,"bound":23,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.77724586666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":3,"by_stock":[{"stock_id":"plate_18f3f863234d80f94e0660371545","sheets":2,"cost":20},{"stock_id":"leftover_18f3f86327459c0df0cbe83bb9dd","sheets":1,"cost":3}],"parts":3,"sheet_area":1300000,"part_area":896400,"leftover_area":396800,"waste_area":6800,"yield_percent":68.95,"cuts":5,"cut_length":2800,"cycles":3,"fence_settings":5,"banding":[{"name":"ABS","thickness":2,"edges":3,"metres":1.8}],"seconds":0.123}}','2026-12-23 19:23:01.177853','2026-12-23 19:23:01.196987','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[],"location":"B"}','2026-12-23 19:23:01.196987',NULL);
INSERT INTO "plans" VALUES('plan_18f3f8633de74dc04e4ff7f5922a','job_18f3f86334ada3e3c44470970f28','completed','2026-12-23 19:23:01.375003','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.70486186666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3f863234d80f94e0660371545","sheets":2,"cost":20}],"parts":2,"sheet_area":1000000,"part_area":600000,"leftover_area":396800,"waste_area":3200,"yield_percent":60,"cuts":2,"cut_length":1000,"cycles":2,"fence_settings":2,"banding":[],"seconds":0.145}}','2026-12-23 19:23:01.395514','2026-12-23 19:23:01.410406','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[2],"location":null}','2026-12-23 19:23:01.410406',NULL);
INSERT INTO "plans" VALUES('plan_18f3f86346cb0fd5550cedfb6d54','job_18f3f86340fa4919bbb9f5079154','released','2026-12-23 19:23:01.524150','{"status":"optimal","objective":10,"bound":10,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3f863234d80f94e0660371545","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"cycles":1,"fence_settings":1,"banding":[],"seconds":0.087}}','2026-12-23 19:23:01.550279','2026-12-23 19:23:01.570777',NULL,'2026-12-23 19:23:01.570777',NULL);
INSERT INTO "plans" VALUES('plan_18f3f8635674f9dab75c00075ab5','job_18f3f8634b500dfeaa5eb8a9944f','accepted','2026-12-23 19:23:01.786943','{"status":"optimal","objective":13,"bound":13,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3f863234d80f94e0660371545","sheets":1,"cost":10},{"stock_id":"leftover_18f3f8634a618a25550b4a890738","sheets":1,"cost":3}],"parts":2,"sheet_area":800000,"part_area":600000,"leftover_area":198400,"waste_area":1600,"yield_percent":75,"cuts":1,"cut_length":500,"cycles":2,"fence_settings":1,"banding":[],"seconds":0.178}}','2026-12-23 19:23:01.808576',NULL,NULL,'2026-12-23 19:23:01.808576',NULL);
INSERT INTO "plans" VALUES('plan_18f3f8635d24679dca88f674ffc7','job_18f3f863592120221c5b881e1277','proposed','2026-12-23 19:23:01.899110','{"status":"partial","objective":10,"bound":null,"gap":null,"leftover_value":3.63466666666,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[{"part_id":"order_18f3f86358513125e34ff74236c6:1","quantity":1,"reason":"Part \"line 1\" (5000 × 500) fits no sheet of \"3/4 oak 983ea466\": it is too large. The largest is 1000 × 500. Check the part''s size and unit, or add a larger plate."}],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3f863234d80f94e0660371545","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"cycles":1,"fence_settings":1,"banding":[],"seconds":0.06}}',NULL,NULL,NULL,'2026-12-23 19:23:01.899110',NULL);
INSERT INTO "plans" VALUES('plan_18f3f8637e788361a531c4b75b54','job_18f3f8636615127dbd5860eec781','completed','2026-12-23 19:23:02.458270','{"status":"optimal","objective":22,"bound":22,"gap":0,"leftover_value":5.21333333332,"leftover_bound":9.87370666666,"extra_value":3,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[{"part_id":"order_18f3f86364ef8251eefa9c0da75d:2","quantity":2}],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3f86363c434d4d52795bf1274","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":589648,"leftover_area":294000,"waste_area":116352,"yield_percent":58.96,"cuts":8,"cut_length":4020,"cycles":1,"fence_settings":4,"banding":[{"name":"ABS","thickness":2,"edges":4,"metres":1.72}],"seconds":0.288}}','2026-12-23 19:23:02.494599','2026-12-23 19:23:02.514937','{"discarded_leftovers":[],"spoiled_parts":[{"part_id":"order_18f3f86364ef8251eefa9c0da75d:1","quantity":1,"match_id":"pair"}],"uncut_sheets":[],"location":null}','2026-12-23 19:23:02.514937',NULL);
INSERT INTO "plans" VALUES('plan_18f3f86397383142e1fa35a501d5','job_18f3f863838ee5b98f2b15f6361f','accepted','2026-12-23 19:23:02.873482','{"status":"optimal","objective":12,"bound":12,"gap":0,"leftover_value":2.60666666666,"leftover_bound":7.71018666666,"extra_value":1.5,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[{"part_id":"order_18f3f86364ef8251eefa9c0da75d:2","quantity":1}],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3f86363c434d4d52795bf1274","sheets":1,"cost":10}],"parts":3,"sheet_area":500000,"part_area":294824,"leftover_area":147000,"waste_area":58176,"yield_percent":58.96,"cuts":4,"cut_length":2010,"cycles":1,"fence_settings":4,"banding":[{"name":"ABS","thickness":2,"edges":2,"metres":0.86}],"seconds":0.316}}','2026-12-23 19:23:02.926789',NULL,NULL,'2026-12-23 19:23:02.926789',NULL);
INSERT INTO "plans" VALUES('plan_18f3f863c50a96208428707e6f00','job_18f3f863a015e43afc4b7e47d89a','proposed','2026-12-23 19:23:03.642249','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":741024,"leftover_area":0,"waste_area":258976,"yield_percent":74.1,"cuts":5,"cut_length":2744,"cycles":2,"fence_settings":4,"banding":[],"seconds":0.6}}',NULL,NULL,NULL,'2026-12-23 19:23:03.642249',NULL);
INSERT INTO "plans" VALUES('plan_18f3f863ca7fb73627d9bf226141','job_18f3f863c77fb7a308e69d3ecc11','proposed','2026-12-23 19:23:03.733811','{"status":"optimal","objective":494016,"bound":494016,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"board","sheets":1,"cost":10}],"parts":4,"sheet_area":500000,"part_area":494016,"leftover_area":0,"waste_area":5984,"yield_percent":98.8,"cuts":3,"cut_length":1496,"cycles":1,"fence_settings":2,"banding":[],"seconds":0.026}}',NULL,NULL,NULL,'2026-12-23 19:23:03.733811',NULL);
INSERT INTO "plans" VALUES('plan_18f3f863d14732757f1d3923a0be','job_18f3f863cd6e4b99ea521b05a1f8','proposed','2026-12-23 19:23:03.847538','{"status":"optimal","objective":1506,"bound":1506,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":1506}],"parts":6,"sheet_area":749000,"part_area":741024,"leftover_area":0,"waste_area":7976,"yield_percent":98.94,"cuts":4,"cut_length":1994,"cycles":2,"fence_settings":3,"banding":[],"seconds":0.045}}',NULL,NULL,NULL,'2026-12-23 19:23:03.847538',NULL);
CREATE TABLE plates (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	name TEXT, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT, 
	reserved BIGINT NOT NULL, 
	cost DOUBLE, 
	location TEXT, 
	retired BOOLEAN NOT NULL, 
	CONSTRAINT pk_plates PRIMARY KEY (id), 
	CONSTRAINT ck_plates_reserved CHECK (reserved >= 0 AND reserved <= quantity), 
	CONSTRAINT fk_plates_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "plates" VALUES('plate_18f3f863234d80f94e0660371545','P-1',10,'2026-12-23 19:23:00.928688','2026-12-23 19:23:01.806431','3/4 oak 983ea466','Board',1000.0,500.0,21,1,10.0,'hall',0);
INSERT INTO "plates" VALUES('plate_18f3f86324e08330f73156a1f531',NULL,2,'2026-12-23 19:23:00.955100','2026-12-23 19:23:00.962989','3/4 oak 983ea466',NULL,900.0,500.0,0,0,NULL,NULL,1);
INSERT INTO "plates" VALUES('plate_18f3f86363c434d4d52795bf1274',NULL,4,'2026-12-23 19:23:02.010210','2026-12-23 19:23:02.919361','3/4 oak 0baf9e1b',NULL,1000.0,500.0,NULL,1,10.0,NULL,0);
CREATE TABLE problems (
	job_id VARCHAR(40) NOT NULL, 
	document TEXT NOT NULL, basis TEXT, brief TEXT, 
	CONSTRAINT pk_problems PRIMARY KEY (job_id), 
	CONSTRAINT fk_problems_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
INSERT INTO "problems" VALUES('job_18f3f86328158c408603de94aa38','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f863278b113482411e6501f6:1","name":"Side","length":600,"width":498,"quantity":3,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 983ea466","banding":{"length_1":{"name":"ABS","thickness":2,"overlength":0},"length_2":null,"width_1":null,"width_2":null},"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f863234d80f94e0660371545","name":"Board","length":1000,"width":500,"quantity":24,"cost":10,"value":null,"trim":null,"material":"3/4 oak 983ea466","can_buy":true},{"id":"leftover_18f3f86327459c0df0cbe83bb9dd","name":"L00002","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak 983ea466","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 983ea466":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.2},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f863278b113482411e6501f6":1},"materials":{"3/4 oak 983ea466":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f863278b113482411e6501f6:1","order_id":"order_18f3f863278b113482411e6501f6","order_reference":null,"line":1,"line_id":"side"}],"matches":[],"rates":{"3/4 oak 983ea466":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f86334ada3e3c44470970f28','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f86333deb5fb10c48ccc0a8a:1","name":"line 1","length":600,"width":500,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 983ea466","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f863234d80f94e0660371545","name":"Board","length":1000,"width":500,"quantity":22,"cost":10,"value":null,"trim":null,"material":"3/4 oak 983ea466","can_buy":true},{"id":"leftover_18f3f86331e30423ee7b98fe2b1d","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false},{"id":"leftover_18f3f86331e33c2eea493453ab24","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 983ea466":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.2},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f86333deb5fb10c48ccc0a8a":1},"materials":{"3/4 oak 983ea466":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f86333deb5fb10c48ccc0a8a:1","order_id":"order_18f3f86333deb5fb10c48ccc0a8a","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak 983ea466":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f86340fa4919bbb9f5079154','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f863408b4ccd0ab7fd9ee12b:1","name":"line 1","length":600,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 983ea466","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f863234d80f94e0660371545","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak 983ea466","can_buy":true},{"id":"leftover_18f3f86331e30423ee7b98fe2b1d","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false},{"id":"leftover_18f3f86331e33c2eea493453ab24","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false},{"id":"leftover_18f3f8633f02eef3605be8ea250b","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 983ea466":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.2},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f863408b4ccd0ab7fd9ee12b":1},"materials":{"3/4 oak 983ea466":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f863408b4ccd0ab7fd9ee12b:1","order_id":"order_18f3f863408b4ccd0ab7fd9ee12b","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak 983ea466":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f8634b500dfeaa5eb8a9944f','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f8634ad45462a17ee57421bc:1","name":"line 1","length":600,"width":500,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 983ea466","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f863234d80f94e0660371545","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak 983ea466","can_buy":true},{"id":"leftover_18f3f86331e30423ee7b98fe2b1d","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false},{"id":"leftover_18f3f86331e33c2eea493453ab24","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false},{"id":"leftover_18f3f8633f02eef3605be8ea250b","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false},{"id":"leftover_18f3f8634a618a25550b4a890738","name":"L00008","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak 983ea466","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 983ea466":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.2},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f8634ad45462a17ee57421bc":1},"materials":{"3/4 oak 983ea466":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f8634ad45462a17ee57421bc:1","order_id":"order_18f3f8634ad45462a17ee57421bc","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak 983ea466":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f863592120221c5b881e1277','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f86358513125e34ff74236c6:1","name":"line 1","length":5000,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 983ea466","banding":null,"oversize":0,"premill":0},{"id":"order_18f3f86358a5b9552324254e4056:1","name":"line 1","length":600,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 983ea466","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f863234d80f94e0660371545","name":"Board","length":1000,"width":500,"quantity":20,"cost":10,"value":null,"trim":null,"material":"3/4 oak 983ea466","can_buy":true},{"id":"leftover_18f3f86331e30423ee7b98fe2b1d","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false},{"id":"leftover_18f3f86331e33c2eea493453ab24","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false},{"id":"leftover_18f3f8633f02eef3605be8ea250b","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 983ea466","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 983ea466":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.2},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f86358513125e34ff74236c6":1,"order_18f3f86358a5b9552324254e4056":1},"materials":{"3/4 oak 983ea466":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f86358513125e34ff74236c6:1","order_id":"order_18f3f86358513125e34ff74236c6","order_reference":null,"line":1,"line_id":null},{"part_id":"order_18f3f86358a5b9552324254e4056:1","order_id":"order_18f3f86358a5b9552324254e4056","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak 983ea466":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f8636615127dbd5860eec781','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f86364ef8251eefa9c0da75d:1","name":"door","length":303,"width":404,"quantity":4,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 0baf9e1b","banding":{"length_1":null,"length_2":null,"width_1":{"name":"ABS","thickness":2,"overlength":30},"width_2":null},"oversize":2,"premill":1},{"id":"order_18f3f86364ef8251eefa9c0da75d:2","name":"line 2","length":100,"width":500,"quantity":0,"extra":3,"can_rotate":false,"value":1.5,"material":"3/4 oak 0baf9e1b","banding":null,"oversize":0,"premill":1}],"stock":[{"id":"plate_18f3f86363c434d4d52795bf1274","name":"3/4 oak 0baf9e1b","length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":"3/4 oak 0baf9e1b","can_buy":true}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 0baf9e1b":{"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":2,"cut_cost":0.2},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":[{"id":"pair","layout":["order_18f3f86364ef8251eefa9c0da75d:1","order_18f3f86364ef8251eefa9c0da75d:1"],"quantity":2}],"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f86364ef8251eefa9c0da75d":1},"materials":{"3/4 oak 0baf9e1b":{"thickness":18.0,"has_grain":true,"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":1.0}},"turned":[],"parts":[{"part_id":"order_18f3f86364ef8251eefa9c0da75d:1","order_id":"order_18f3f86364ef8251eefa9c0da75d","order_reference":null,"line":1,"line_id":"door"},{"part_id":"order_18f3f86364ef8251eefa9c0da75d:2","order_id":"order_18f3f86364ef8251eefa9c0da75d","order_reference":null,"line":2,"line_id":null}],"matches":[{"match_id":"pair","order_id":"order_18f3f86364ef8251eefa9c0da75d","id":"pair","part_ids":["order_18f3f86364ef8251eefa9c0da75d:1","order_18f3f86364ef8251eefa9c0da75d:1"]}],"rates":{"3/4 oak 0baf9e1b":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f863838ee5b98f2b15f6361f','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f86364ef8251eefa9c0da75d:1","name":"door","length":303,"width":404,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 0baf9e1b","banding":{"length_1":null,"length_2":null,"width_1":{"name":"ABS","thickness":2,"overlength":30},"width_2":null},"oversize":2,"premill":1},{"id":"order_18f3f86364ef8251eefa9c0da75d:2","name":"line 2","length":100,"width":500,"quantity":0,"extra":1,"can_rotate":false,"value":1.5,"material":"3/4 oak 0baf9e1b","banding":null,"oversize":0,"premill":1}],"stock":[{"id":"plate_18f3f86363c434d4d52795bf1274","name":"3/4 oak 0baf9e1b","length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":"3/4 oak 0baf9e1b","can_buy":true},{"id":"leftover_18f3f863806e9bcb74e941fee6b5","name":"L00010","length":294,"width":500,"quantity":1,"cost":1.47,"value":1.47,"trim":0,"material":"3/4 oak 0baf9e1b","can_buy":false},{"id":"leftover_18f3f863806eda36ad375d4f8c06","name":"L00011","length":294,"width":500,"quantity":1,"cost":1.47,"value":1.47,"trim":0,"material":"3/4 oak 0baf9e1b","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 0baf9e1b":{"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":2,"cut_cost":0.2},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":[{"id":"pair","layout":["order_18f3f86364ef8251eefa9c0da75d:1","order_18f3f86364ef8251eefa9c0da75d:1"],"quantity":1}],"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f86364ef8251eefa9c0da75d":2},"materials":{"3/4 oak 0baf9e1b":{"thickness":18.0,"has_grain":true,"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":1.0}},"turned":[],"parts":[{"part_id":"order_18f3f86364ef8251eefa9c0da75d:1","order_id":"order_18f3f86364ef8251eefa9c0da75d","order_reference":null,"line":1,"line_id":"door"},{"part_id":"order_18f3f86364ef8251eefa9c0da75d:2","order_id":"order_18f3f86364ef8251eefa9c0da75d","order_reference":null,"line":2,"line_id":null}],"matches":[{"match_id":"pair","order_id":"order_18f3f86364ef8251eefa9c0da75d","id":"pair","part_ids":["order_18f3f86364ef8251eefa9c0da75d:1","order_18f3f86364ef8251eefa9c0da75d:1"]}],"rates":{"3/4 oak 0baf9e1b":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f863a015e43afc4b7e47d89a','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null,"can_buy":true}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL,'{}');
INSERT INTO "problems" VALUES('job_18f3f863c77fb7a308e69d3ecc11','{"variant":"knapsack","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null,"can_buy":true}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL,'{}');
INSERT INTO "problems" VALUES('job_18f3f863cd6e4b99ea521b05a1f8','{"variant":"strip_packing","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null,"can_buy":true}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL,'{}');
INSERT INTO "problems" VALUES('job_18f3f864377d82eac4aa525eb270','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
INSERT INTO "problems" VALUES('job_18f3f86437e4254d2318bea19823','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
INSERT INTO "problems" VALUES('job_18f3f86438432262b9813103334d','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
INSERT INTO "problems" VALUES('job_18f3f864384ad18ce63c7dcbae83','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
CREATE TABLE webhooks (
	id VARCHAR(40) NOT NULL, 
	url TEXT NOT NULL, 
	events JSON NOT NULL, 
	name TEXT, 
	secret TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_webhooks PRIMARY KEY (id)
);
INSERT INTO "webhooks" VALUES('webhook_18f3f86321b9aa4aee41b7c1ae0e','http://127.0.0.1:42629/erp','["job.succeeded", "job.failed", "job.cancelled", "plan.proposed", "plan.accepted", "plan.completed", "plan.released"]','erp','whsec_OS8PxUgM02mGvk4m/sb6tW7odrMfpZnM90TsEjICR2E=','2026-12-23 19:23:00.902220');
INSERT INTO "webhooks" VALUES('webhook_18f3f8632250e128719a36d071ee','http://127.0.0.1:42629/broken','["plan.released"]','broken','whsec_mn47K9cjg07gGCVCRg6nGCoWtOrh3sfW3dQiW33B4/Q=','2026-12-23 19:23:00.912132');
CREATE TABLE workers (
	id VARCHAR(40) NOT NULL, 
	lease_until DATETIME NOT NULL, 
	CONSTRAINT pk_workers PRIMARY KEY (id)
);
INSERT INTO "workers" VALUES('worker_0000000000000000000000000000','2026-12-23 19:23:20.643792');
CREATE INDEX ix_jobs_status_id ON jobs (status, id);
CREATE INDEX ix_plans_state_id ON plans (state, id);
CREATE INDEX ix_plates_material_id ON plates (material, id);
CREATE INDEX ix_plates_reference_id ON plates (reference, id);
CREATE INDEX ix_leftovers_on_rack_id ON leftovers (on_rack, id);
CREATE INDEX ix_leftovers_material_on_rack_id ON leftovers (material, on_rack, id);
CREATE INDEX ix_leftovers_state_id ON leftovers (state, id);
CREATE INDEX ix_leftovers_reference_id ON leftovers (reference, id);
CREATE INDEX ix_leftovers_location_id ON leftovers (location, id);
CREATE INDEX ix_leftovers_plan_id_id ON leftovers (plan_id, id);
CREATE INDEX ix_orders_state_id ON orders (state, id);
CREATE INDEX ix_orders_reference_id ON orders (reference, id);
CREATE INDEX ix_order_lines_material_order_id ON order_lines (material, order_id);
CREATE INDEX ix_job_orders_order_id ON job_orders (order_id);
CREATE INDEX ix_movements_material_id ON movements (material, id);
CREATE INDEX ix_movements_stock_id_id ON movements (stock_id, id);
CREATE INDEX ix_movements_plan_id_id ON movements (plan_id, id);
CREATE INDEX ix_movements_kind_id ON movements (kind, id);
CREATE INDEX ix_movements_created_at ON movements (created_at);
CREATE INDEX ix_answers_created_at ON answers (created_at);
CREATE INDEX ix_deliveries_webhook_id_id ON deliveries (webhook_id, id);
CREATE INDEX ix_deliveries_webhook_id_state_id ON deliveries (webhook_id, state, id);
CREATE INDEX ix_deliveries_webhook_id_next_attempt_at ON deliveries (webhook_id, next_attempt_at);
CREATE INDEX ix_deliveries_created_at ON deliveries (created_at);
CREATE INDEX ix_leftovers_length ON leftovers (length);
CREATE INDEX ix_leftovers_width ON leftovers (width);
CREATE INDEX ix_leftovers_taken_by ON leftovers (taken_by);
CREATE INDEX ix_orders_plan_id ON orders (plan_id);
CREATE INDEX ix_movements_material_kind_id ON movements (material, kind, id);
CREATE INDEX ix_orders_due_id ON orders (due, id);
CREATE INDEX ix_plates_updated_at ON plates (updated_at);
CREATE INDEX ix_leftovers_updated_at ON leftovers (updated_at);
CREATE INDEX ix_orders_updated_at ON orders (updated_at);
CREATE INDEX ix_jobs_updated_at ON jobs (updated_at);
CREATE INDEX ix_plans_updated_at ON plans (updated_at);
CREATE INDEX ix_deliveries_updated_at ON deliveries (updated_at);
CREATE INDEX ix_plans_batch_of ON plans (batch_of);
COMMIT;
