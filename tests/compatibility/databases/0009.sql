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
INSERT INTO "answers" VALUES('1e70a9fb62985b4174465461d78a29c8b93ab123fbfd44d5404559ff77b4c189','2f6db59628a16b5a5f0dd29dc35176f792f58f53a29febe31c08f44cfd5279d0','[{"id":"order_18f3f77da384d5079f7812f908d5","reference":"K-17","version":1,"created_at":"2026-12-23T19:06:35.237316Z","updated_at":"2026-12-23T19:06:35.237316Z","name":"Kitchen","customer":"Mill","due":"2027-03-31","fields":{"site":"north"},"state":"open","plan_id":null,"revision":1,"parts":[{"line":1,"id":null,"name":null,"material":"3/4 oak 1da4f64e","length":200.125,"width":500,"quantity":1,"extra":0,"value":null,"can_rotate":null,"banding":null,"sizes":"finished","oversize":null,"premill":null,"fields":{"cabinet":"B2"},"material_oversize":0,"material_premill":0,"cut":0,"extra_cut":0,"open":1,"cut_length":200.125,"cut_width":500}],"matches":[]}]','2026-12-23 19:06:35.238612');
CREATE TABLE api_keys (
	id VARCHAR(40) NOT NULL, 
	name TEXT NOT NULL, 
	scope VARCHAR(16) NOT NULL, 
	digest VARCHAR(64) NOT NULL, 
	created_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_api_keys PRIMARY KEY (id)
);
INSERT INTO "api_keys" VALUES('key_18f3f77e11216363b4a52991fe49','erp','plan','933f32da318d8c010862f79c9c63f27dec7b40588c6593beb9d0fc83dbe6400a','2026-12-23 19:06:37.076330',NULL);
INSERT INTO "api_keys" VALUES('key_18f3f77e11729b8a8b57fdc59eb4','reader 1','admin','6f483b298978038b4e0ee531a39617fc7b231f1ad587c5455073e4d2153ae51f','2026-12-23 19:06:37.081659','2026-12-23 19:06:37.463945');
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
INSERT INTO "deliveries" VALUES('delivery_18f3f77d7447ae58f76253ceca75','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:34.444267Z", "data": {"job_id": "job_18f3f77d67bf81075646210fe07e", "plan_id": "plan_18f3f77d73c422b2bedeb5d129a9", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.701461Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:06:34.444267','2026-12-23 19:06:34.709358');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d746913c5fde1982eba7d','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:34.446821Z", "data": {"job_id": "job_18f3f77d67bf81075646210fe07e", "plan_id": "plan_18f3f77d73c422b2bedeb5d129a9", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.717606Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:06:34.446821','2026-12-23 19:06:34.723820');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d75e9b74d579d3ded6ed3','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.accepted", "timestamp": "2026-12-23T19:06:34.471967Z", "data": {"job_id": "job_18f3f77d67bf81075646210fe07e", "plan_id": "plan_18f3f77d73c422b2bedeb5d129a9", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.727516Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:06:34.471967','2026-12-23 19:06:34.731697');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d7760bd93b203913101dd','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.completed", "timestamp": "2026-12-23T19:06:34.496571Z", "data": {"job_id": "job_18f3f77d67bf81075646210fe07e", "plan_id": "plan_18f3f77d73c422b2bedeb5d129a9", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.734561Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-23 19:06:34.496571','2026-12-23 19:06:34.744098');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d80398ee6c76e77378470','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:34.644937Z", "data": {"job_id": "job_18f3f77d7860c760a9a72624734b", "plan_id": "plan_18f3f77d80276259554fbc3c6ac3", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.748256Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:06:34.644937','2026-12-23 19:06:34.752080');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d804ebd69f504a07ba7f5','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:34.646413Z", "data": {"job_id": "job_18f3f77d7860c760a9a72624734b", "plan_id": "plan_18f3f77d80276259554fbc3c6ac3", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.756394Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-23 19:06:34.646413','2026-12-23 19:06:34.759894');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d81bfe0eaed54556a9cc2','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.accepted", "timestamp": "2026-12-23T19:06:34.670552Z", "data": {"job_id": "job_18f3f77d7860c760a9a72624734b", "plan_id": "plan_18f3f77d80276259554fbc3c6ac3", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.763582Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-23 19:06:34.670552','2026-12-23 19:06:34.772185');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d82c5f23bf32e774c1701','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.completed", "timestamp": "2026-12-23T19:06:34.687780Z", "data": {"job_id": "job_18f3f77d7860c760a9a72624734b", "plan_id": "plan_18f3f77d80276259554fbc3c6ac3", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.776275Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:06:34.687780','2026-12-23 19:06:34.780144');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d8b4202e97ba0813fdfa0','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:34.830065Z", "data": {"job_id": "job_18f3f77d84a19b6c0f5651a85106", "plan_id": "plan_18f3f77d8b369e3188ab02c1465d", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.953372Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-23 19:06:34.830065','2026-12-23 19:06:34.962884');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d8b557c1e1c65c0c5fe92','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:34.831402Z", "data": {"job_id": "job_18f3f77d84a19b6c0f5651a85106", "plan_id": "plan_18f3f77d8b369e3188ab02c1465d", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.968486Z", "seconds": 0.001, "status": 204, "error": null}]','2026-12-23 19:06:34.831402','2026-12-23 19:06:34.970143');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d8cb0233e5bcb385871b0','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.accepted", "timestamp": "2026-12-23T19:06:34.854071Z", "data": {"job_id": "job_18f3f77d84a19b6c0f5651a85106", "plan_id": "plan_18f3f77d8b369e3188ab02c1465d", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.973616Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:06:34.854071','2026-12-23 19:06:34.982422');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d8e00159acc5900fd3316','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.released", "timestamp": "2026-12-23T19:06:34.876050Z", "data": {"job_id": "job_18f3f77d84a19b6c0f5651a85106", "plan_id": "plan_18f3f77d8b369e3188ab02c1465d", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:34.986152Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:06:34.876050','2026-12-23 19:06:34.991802');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d8e0111f3461375d2e559','webhook_18f3f77d617ecfd02042b5e7fa6a','{"type": "plan.released", "timestamp": "2026-12-23T19:06:34.876050Z", "data": {"job_id": "job_18f3f77d84a19b6c0f5651a85106", "plan_id": "plan_18f3f77d8b369e3188ab02c1465d", "error_code": null, "error_detail": null}}','pending',1,'2026-12-23 19:06:40.056433','[{"at": "2026-12-23T19:06:34.957941Z", "seconds": 0.017, "status": 500, "error": "The endpoint answered 500."}]','2026-12-23 19:06:34.876050','2026-12-23 19:06:34.975056');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d99139774b574f37da453','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:35.061771Z", "data": {"job_id": "job_18f3f77d9011d2c33045e2815f56", "plan_id": "plan_18f3f77d98fffa150703f0b33f39", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.209581Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 19:06:35.061771','2026-12-23 19:06:35.214960');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d99336c7c2b7114914773','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:35.063951Z", "data": {"job_id": "job_18f3f77d9011d2c33045e2815f56", "plan_id": "plan_18f3f77d98fffa150703f0b33f39", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.226936Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 19:06:35.063951','2026-12-23 19:06:35.232754');
INSERT INTO "deliveries" VALUES('delivery_18f3f77d9b512b6af85cd479977f','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.accepted", "timestamp": "2026-12-23T19:06:35.099433Z", "data": {"job_id": "job_18f3f77d9011d2c33045e2815f56", "plan_id": "plan_18f3f77d98fffa150703f0b33f39", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.242609Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-23 19:06:35.099433','2026-12-23 19:06:35.251281');
INSERT INTO "deliveries" VALUES('delivery_18f3f77da20687e23171eea44f9d','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:35.212072Z", "data": {"job_id": "job_18f3f77d9d67d755269315eb2700", "plan_id": "plan_18f3f77da1fd161c751541df646d", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.259424Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:06:35.212072','2026-12-23 19:06:35.263561');
INSERT INTO "deliveries" VALUES('delivery_18f3f77da2176a7ba6ec8f81a97e','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:35.213246Z", "data": {"job_id": "job_18f3f77d9d67d755269315eb2700", "plan_id": "plan_18f3f77da1fd161c751541df646d", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.271398Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 19:06:35.213246','2026-12-23 19:06:35.279029');
INSERT INTO "deliveries" VALUES('delivery_18f3f77db611df38e832f8b378b3','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:35.548327Z", "data": {"job_id": "job_18f3f77da75cceb836901abac7e9", "plan_id": "plan_18f3f77db6074d8f7a2031c25daa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.718821Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:06:35.548327','2026-12-23 19:06:35.723939');
INSERT INTO "deliveries" VALUES('delivery_18f3f77db6242f4e0c607d521a72','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:35.549587Z", "data": {"job_id": "job_18f3f77da75cceb836901abac7e9", "plan_id": "plan_18f3f77db6074d8f7a2031c25daa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.735307Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 19:06:35.549587','2026-12-23 19:06:35.737394');
INSERT INTO "deliveries" VALUES('delivery_18f3f77db73b9f8ed7e89abfec51','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.accepted", "timestamp": "2026-12-23T19:06:35.567913Z", "data": {"job_id": "job_18f3f77da75cceb836901abac7e9", "plan_id": "plan_18f3f77db6074d8f7a2031c25daa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.743049Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 19:06:35.567913','2026-12-23 19:06:35.744977');
INSERT INTO "deliveries" VALUES('delivery_18f3f77db82c9742683860e4246f','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.completed", "timestamp": "2026-12-23T19:06:35.583693Z", "data": {"job_id": "job_18f3f77da75cceb836901abac7e9", "plan_id": "plan_18f3f77db6074d8f7a2031c25daa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.747938Z", "seconds": 0.001, "status": 204, "error": null}]','2026-12-23 19:06:35.583693','2026-12-23 19:06:35.749480');
INSERT INTO "deliveries" VALUES('delivery_18f3f77dc319f1a7059ea882eece','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:35.766925Z", "data": {"job_id": "job_18f3f77db8d770318e989e464cc7", "plan_id": "plan_18f3f77dc30b9c0a628d4ba4a7dc", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.964340Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:06:35.766925','2026-12-23 19:06:35.973181');
INSERT INTO "deliveries" VALUES('delivery_18f3f77dc32dfa0f27476952e488','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:35.768348Z", "data": {"job_id": "job_18f3f77db8d770318e989e464cc7", "plan_id": "plan_18f3f77dc30b9c0a628d4ba4a7dc", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.981037Z", "seconds": 0.007, "status": 204, "error": null}]','2026-12-23 19:06:35.768348','2026-12-23 19:06:35.987894');
INSERT INTO "deliveries" VALUES('delivery_18f3f77dc45a948e6b1237385073','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.accepted", "timestamp": "2026-12-23T19:06:35.788041Z", "data": {"job_id": "job_18f3f77db8d770318e989e464cc7", "plan_id": "plan_18f3f77dc30b9c0a628d4ba4a7dc", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.991647Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:06:35.788041','2026-12-23 19:06:35.996001');
INSERT INTO "deliveries" VALUES('delivery_18f3f77dcc0efa6771223955a92f','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:35.917030Z", "data": {"job_id": "job_18f3f77dc6f312aa81cbe0b96f32", "plan_id": "plan_18f3f77dcc00c379a9c268b0b076", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:35.999534Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:06:35.917030','2026-12-23 19:06:36.004061');
INSERT INTO "deliveries" VALUES('delivery_18f3f77dcc21bbf2ae74918a950d','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:35.918515Z", "data": {"job_id": "job_18f3f77dc6f312aa81cbe0b96f32", "plan_id": "plan_18f3f77dcc00c379a9c268b0b076", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:36.007527Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-23 19:06:35.918515','2026-12-23 19:06:36.011943');
INSERT INTO "deliveries" VALUES('delivery_18f3f77dcd679b7c4406062fe130','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:35.939833Z", "data": {"job_id": "job_18f3f77dccd197ad0f0237c0dc12", "plan_id": "plan_18f3f77dcd5d5c7b8d48d05c75be", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:36.015166Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:06:35.939833','2026-12-23 19:06:36.020012');
INSERT INTO "deliveries" VALUES('delivery_18f3f77dcd7851c8e17f4a745279','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:35.941009Z", "data": {"job_id": "job_18f3f77dccd197ad0f0237c0dc12", "plan_id": "plan_18f3f77dcd5d5c7b8d48d05c75be", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:36.034857Z", "seconds": 0.001, "status": 204, "error": null}]','2026-12-23 19:06:35.941009','2026-12-23 19:06:36.036476');
INSERT INTO "deliveries" VALUES('delivery_18f3f77dcf325494531356fa346c','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "plan.proposed", "timestamp": "2026-12-23T19:06:35.969853Z", "data": {"job_id": "job_18f3f77dce1d1e76e8e716b38ce7", "plan_id": "plan_18f3f77dcf11a948936d32f55952", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:36.040180Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-23 19:06:35.969853','2026-12-23 19:06:36.043745');
INSERT INTO "deliveries" VALUES('delivery_18f3f77dcf4694703f5b8a63f891','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.succeeded", "timestamp": "2026-12-23T19:06:35.971291Z", "data": {"job_id": "job_18f3f77dce1d1e76e8e716b38ce7", "plan_id": "plan_18f3f77dcf11a948936d32f55952", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T19:06:36.046895Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 19:06:35.971291','2026-12-23 19:06:36.052109');
INSERT INTO "deliveries" VALUES('delivery_18f3f77e10b2a03ad5d33bf12793','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.failed", "timestamp": "2026-12-23T19:06:37.068447Z", "data": {"job_id": "job_18f3f77e101a389b9c4f62cf06d3", "plan_id": null, "error_code": "solver_crashed", "error_detail": "The solver process died."}}','pending',0,'2026-12-23 19:06:37.068447','[]','2026-12-23 19:06:37.068447','2026-12-23 19:06:37.069125');
INSERT INTO "deliveries" VALUES('delivery_18f3f77e10e0d8d8de1d33de1106','webhook_18f3f77d611ff1d82322f6dfe306','{"type": "job.cancelled", "timestamp": "2026-12-23T19:06:37.071890Z", "data": {"job_id": "job_18f3f77e10405a2732d2019dedaf", "plan_id": null, "error_code": null, "error_detail": null}}','pending',0,'2026-12-23 19:06:37.071890','[]','2026-12-23 19:06:37.071890','2026-12-23 19:06:37.072130');
CREATE TABLE job_orders (
	job_id VARCHAR(40) NOT NULL, 
	order_id VARCHAR(40) NOT NULL, 
	CONSTRAINT pk_job_orders PRIMARY KEY (job_id, order_id), 
	CONSTRAINT fk_job_orders_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE, 
	CONSTRAINT fk_job_orders_order_id FOREIGN KEY(order_id) REFERENCES orders (id)
);
INSERT INTO "job_orders" VALUES('job_18f3f77d67bf81075646210fe07e','order_18f3f77d671c2168ac935742038d');
INSERT INTO "job_orders" VALUES('job_18f3f77d7860c760a9a72624734b','order_18f3f77d77e64d594c1b286933dc');
INSERT INTO "job_orders" VALUES('job_18f3f77d84a19b6c0f5651a85106','order_18f3f77d83bcdca2e97b5f89b0af');
INSERT INTO "job_orders" VALUES('job_18f3f77d9011d2c33045e2815f56','order_18f3f77d8f5b834d6428321f54f8');
INSERT INTO "job_orders" VALUES('job_18f3f77d9d67d755269315eb2700','order_18f3f77d9c28f14ade6f592c1003');
INSERT INTO "job_orders" VALUES('job_18f3f77d9d67d755269315eb2700','order_18f3f77d9ca6adf894267efc3b31');
INSERT INTO "job_orders" VALUES('job_18f3f77da75cceb836901abac7e9','order_18f3f77da6cc0eac60549c62556d');
INSERT INTO "job_orders" VALUES('job_18f3f77db8d770318e989e464cc7','order_18f3f77da6cc0eac60549c62556d');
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
	finished_at DATETIME, time_limit DOUBLE, updated_at DATETIME, 
	CONSTRAINT pk_jobs PRIMARY KEY (id)
);
INSERT INTO "jobs" VALUES('job_18f3f77d67bf81075646210fe07e','succeeded',1,0,NULL,0,23.0,23.0,NULL,NULL,'2026-12-23 19:06:34.234552','2026-12-23 19:06:34.234552','2026-12-23 19:06:34.240521','2026-12-23 19:06:34.445535',0.3,'2026-12-23 19:06:34.445538');
INSERT INTO "jobs" VALUES('job_18f3f77d7860c760a9a72624734b','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-23 19:06:34.513557','2026-12-23 19:06:34.513557','2026-12-23 19:06:34.516702','2026-12-23 19:06:34.645502',0.3,'2026-12-23 19:06:34.645506');
INSERT INTO "jobs" VALUES('job_18f3f77d84a19b6c0f5651a85106','succeeded',1,0,NULL,0,10.0,10.0,NULL,NULL,'2026-12-23 19:06:34.719136','2026-12-23 19:06:34.719136','2026-12-23 19:06:34.728278','2026-12-23 19:06:34.830592',0.3,'2026-12-23 19:06:34.830595');
INSERT INTO "jobs" VALUES('job_18f3f77d9011d2c33045e2815f56','succeeded',1,0,NULL,0,13.0,13.0,NULL,NULL,'2026-12-23 19:06:34.911044','2026-12-23 19:06:34.911044','2026-12-23 19:06:34.914292','2026-12-23 19:06:35.062580',0.3,'2026-12-23 19:06:35.062586');
INSERT INTO "jobs" VALUES('job_18f3f77d9d67d755269315eb2700','succeeded',1,0,NULL,0,10.0,NULL,NULL,NULL,'2026-12-23 19:06:35.134784','2026-12-23 19:06:35.134784','2026-12-23 19:06:35.139295','2026-12-23 19:06:35.212522',0.3,'2026-12-23 19:06:35.212524');
INSERT INTO "jobs" VALUES('job_18f3f77da75cceb836901abac7e9','succeeded',1,0,NULL,0,22.0,22.0,NULL,NULL,'2026-12-23 19:06:35.301826','2026-12-23 19:06:35.301826','2026-12-23 19:06:35.304772','2026-12-23 19:06:35.548877',0.3,'2026-12-23 19:06:35.548880');
INSERT INTO "jobs" VALUES('job_18f3f77db8d770318e989e464cc7','succeeded',1,0,NULL,0,12.0,12.0,NULL,NULL,'2026-12-23 19:06:35.595074','2026-12-23 19:06:35.595074','2026-12-23 19:06:35.597884','2026-12-23 19:06:35.767495',0.3,'2026-12-23 19:06:35.767499');
INSERT INTO "jobs" VALUES('job_18f3f77dc6f312aa81cbe0b96f32','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-23 19:06:35.831771','2026-12-23 19:06:35.831771','2026-12-23 19:06:35.835440','2026-12-23 19:06:35.917794',1.0,'2026-12-23 19:06:35.917797');
INSERT INTO "jobs" VALUES('job_18f3f77dccd197ad0f0237c0dc12','succeeded',1,0,NULL,0,494016.0,494016.0,NULL,NULL,'2026-12-23 19:06:35.930237','2026-12-23 19:06:35.930237','2026-12-23 19:06:35.932926','2026-12-23 19:06:35.940323',1.0,'2026-12-23 19:06:35.940325');
INSERT INTO "jobs" VALUES('job_18f3f77dce1d1e76e8e716b38ce7','succeeded',1,0,NULL,0,1506.0,1506.0,NULL,NULL,'2026-12-23 19:06:35.951976','2026-12-23 19:06:35.951976','2026-12-23 19:06:35.954873','2026-12-23 19:06:35.970485',1.0,'2026-12-23 19:06:35.970488');
INSERT INTO "jobs" VALUES('job_18f3f77e101a389b9c4f62cf06d3','failed',1,0,NULL,0,NULL,NULL,'solver_crashed','The solver process died.','2026-12-23 19:06:37.059089','2026-12-23 19:06:37.059089','2026-12-23 19:06:37.063351','2026-12-23 19:06:37.064990',NULL,'2026-12-23 19:06:37.064993');
INSERT INTO "jobs" VALUES('job_18f3f77e10405a2732d2019dedaf','cancelled',0,0,NULL,1,NULL,NULL,NULL,NULL,'2026-12-23 19:06:37.061574','2026-12-23 19:06:37.061574',NULL,'2026-12-23 19:06:37.071076',NULL,'2026-12-23 19:06:37.070366');
INSERT INTO "jobs" VALUES('job_18f3f77e1048d541e25ac9321811','running',1,0,'2026-12-23 19:06:52.072488',0,30.0,20.0,NULL,NULL,'2026-12-23 19:06:37.062122','2026-12-23 19:06:37.062122','2026-12-23 19:06:37.072484',NULL,NULL,'2026-12-23 19:06:37.072488');
INSERT INTO "jobs" VALUES('job_18f3f77e104f40746a7be35cbbaa','queued',0,0,NULL,0,NULL,NULL,NULL,NULL,'2026-12-23 19:06:37.062547','2026-12-23 19:06:37.062547',NULL,NULL,NULL,'2026-12-23 19:06:37.062547');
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
INSERT INTO "leftovers" VALUES('leftover_18f3f77d64799a7471cc9a8bcbcd',NULL,2,'2026-12-23 19:06:34.179619','2026-12-23 19:06:34.188888','3/4 oak 1da4f64e',1,'L00001',300.0,500.0,'along_length',NULL,'scrapped',0,NULL,NULL,NULL,NULL,'2026-12-23 19:06:34.179604');
INSERT INTO "leftovers" VALUES('leftover_18f3f77d66b37181be1a7a4fc6b5','R-1',3,'2026-12-23 19:06:34.216965','2026-12-23 19:06:34.489582','3/4 oak 1da4f64e',2,'L00002',600.0,500.0,'along_length','rack A','used',0,'plan_18f3f77d73c422b2bedeb5d129a9',NULL,NULL,NULL,'2026-12-23 19:06:34.216952');
INSERT INTO "leftovers" VALUES('leftover_18f3f77d758e8a1367adde1ac160',NULL,3,'2026-12-23 19:06:34.466200','2026-12-23 19:06:34.491391','3/4 oak 1da4f64e',3,'L00003',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3f77d73c422b2bedeb5d129a9',1,0,'2026-12-23 19:06:34.490404');
INSERT INTO "leftovers" VALUES('leftover_18f3f77d758ec9dd261d8b322fd5',NULL,3,'2026-12-23 19:06:34.466200','2026-12-23 19:06:34.491391','3/4 oak 1da4f64e',4,'L00004',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3f77d73c422b2bedeb5d129a9',2,0,'2026-12-23 19:06:34.490404');
INSERT INTO "leftovers" VALUES('leftover_18f3f77d8195d9adedeba92cf7a5',NULL,2,'2026-12-23 19:06:34.668005','2026-12-23 19:06:34.684102','3/4 oak 1da4f64e',5,'L00005',396.8,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3f77d80276259554fbc3c6ac3',1,0,'2026-12-23 19:06:34.684026');
INSERT INTO "leftovers" VALUES('leftover_18f3f77d81961bc7dc42e099c02b',NULL,2,'2026-12-23 19:06:34.668005','2026-12-23 19:06:34.683683','3/4 oak 1da4f64e',6,'L00006',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3f77d80276259554fbc3c6ac3',2,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3f77d8c7d65cf773091d53c38',NULL,2,'2026-12-23 19:06:34.850952','2026-12-23 19:06:34.870599','3/4 oak 1da4f64e',7,'L00007',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3f77d8b369e3188ab02c1465d',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3f77d8ece79a1d8072d13daf6',NULL,2,'2026-12-23 19:06:34.889824','2026-12-23 19:06:35.095678','3/4 oak 1da4f64e',8,'L00008',600.0,500.0,'along_length',NULL,'reserved',1,'plan_18f3f77d98fffa150703f0b33f39',NULL,NULL,NULL,'2026-12-23 19:06:34.889805');
INSERT INTO "leftovers" VALUES('leftover_18f3f77d9b019fb9480f024459b5',NULL,1,'2026-12-23 19:06:35.094497','2026-12-23 19:06:35.094497','3/4 oak 1da4f64e',9,'L00009',396.8,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f3f77d98fffa150703f0b33f39',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3f77db711b4396486dc51d2ed',NULL,2,'2026-12-23 19:06:35.565318','2026-12-23 19:06:35.579016','3/4 oak 83a35d90',10,'L00010',294.0,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3f77db6074d8f7a2031c25daa',1,0,'2026-12-23 19:06:35.578938');
INSERT INTO "leftovers" VALUES('leftover_18f3f77db711e8146f00db789155',NULL,2,'2026-12-23 19:06:35.565318','2026-12-23 19:06:35.579016','3/4 oak 83a35d90',11,'L00011',294.0,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3f77db6074d8f7a2031c25daa',2,0,'2026-12-23 19:06:35.578938');
INSERT INTO "leftovers" VALUES('leftover_18f3f77dc42db397c23d9d0befa4',NULL,1,'2026-12-23 19:06:35.785255','2026-12-23 19:06:35.785255','3/4 oak 83a35d90',12,'L00012',294.0,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f3f77dc30b9c0a628d4ba4a7dc',1,0,NULL);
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
INSERT INTO "materials" VALUES('material_18f3f77d5ffa9ed8d5e1b0266d85',NULL,1,'2026-12-23 19:06:34.104182','2026-12-23 19:06:34.104182','3/4 oak 4c55c955',NULL,'mm',NULL,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,NULL,20000.0,0.0,0.0);
INSERT INTO "materials" VALUES('material_18f3f77d61ce150f657332be1138','M-1',1,'2026-12-23 19:06:34.134823','2026-12-23 19:06:34.134823','3/4 oak 1da4f64e','Дуб «3/4»','mm',18.0,1,'{"kerf": 3.2, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,NULL,20000.0,0.0,0.0);
INSERT INTO "materials" VALUES('material_18f3f77da5d7d9685b4df505e912',NULL,1,'2026-12-23 19:06:35.276314','2026-12-23 19:06:35.276314','3/4 oak 83a35d90',NULL,'mm',18.0,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 2, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,80.0,20000.0,0.0,1.0);
INSERT INTO "materials" VALUES('material_18f3f77dc613d21150fa275d3137',NULL,2,'2026-12-23 19:06:35.817114','2026-12-23 19:06:35.825117','3/4 oak bea43bd6',NULL,'in',NULL,0,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','null',0.5,1,NULL,31.000062,0.0,0.0);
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
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','plate','receipt',25,12500000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','plate','receipt',25,12500000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','plate','correction',-1,-500000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','plate','correction',-1,-500000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','leftover','receipt',3,750000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','leftover','receipt',3,750000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','leftover','scrapping',-1,-150000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','leftover','scrapping',-1,-150000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','plate','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','plate','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','leftover','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','leftover','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','plate','consumption',-3,-1500000.0,897600.0,30.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','plate','consumption',-3,-1500000.0,897600.0,30.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','leftover','consumption',-1,-300000.0,298800.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','leftover','consumption',-1,-300000.0,298800.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','leftover','new_leftover',3,595200.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','leftover','new_leftover',3,595200.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','month','2026-12-01','plate','release',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 1da4f64e','day','2026-12-23','plate','release',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 83a35d90','month','2026-12-01','plate','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 83a35d90','day','2026-12-23','plate','reservation',0,0.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 83a35d90','month','2026-12-01','plate','receipt',2,1000000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 83a35d90','day','2026-12-23','plate','receipt',2,1000000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 83a35d90','month','2026-12-01','plate','consumption',-2,-1000000.0,344824.0,20.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 83a35d90','day','2026-12-23','plate','consumption',-2,-1000000.0,344824.0,20.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 83a35d90','month','2026-12-01','leftover','new_leftover',2,294000.0,0.0,0.0);
INSERT INTO "movement_totals" VALUES('3/4 oak 83a35d90','day','2026-12-23','leftover','new_leftover',2,294000.0,0.0,0.0);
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
INSERT INTO "movements" VALUES('move_18f3f77d622d9200e60030c1947a','2026-12-23 19:06:34.141086','receipt','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',20,0,10000000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f77d62dce80014d70f622311','2026-12-23 19:06:34.152577','receipt','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',5,0,2500000.0,0.0,NULL,NULL,'lorry');
INSERT INTO "movements" VALUES('move_18f3f77d635b4000aab6ff5595db','2026-12-23 19:06:34.160857','correction','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',-1,0,-500000.0,0.0,NULL,NULL,'counted');
INSERT INTO "movements" VALUES('move_18f3f77d64908f00acced0a1e35a','2026-12-23 19:06:34.181128','receipt','3/4 oak 1da4f64e','leftover','leftover_18f3f77d64799a7471cc9a8bcbcd',1,0,150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f77d65157a00e71e41872067','2026-12-23 19:06:34.189839','scrapping','3/4 oak 1da4f64e','leftover','leftover_18f3f77d64799a7471cc9a8bcbcd',-1,0,-150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f77d66b83a002598a5e011dc','2026-12-23 19:06:34.217282','receipt','3/4 oak 1da4f64e','leftover','leftover_18f3f77d66b37181be1a7a4fc6b5',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f77d75c0e000015221f3359e','2026-12-23 19:06:34.469507','reservation','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',0,2,0.0,0.0,NULL,'plan_18f3f77d73c422b2bedeb5d129a9',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d75c0e0013eb3cc81fe85','2026-12-23 19:06:34.469507','reservation','3/4 oak 1da4f64e','leftover','leftover_18f3f77d66b37181be1a7a4fc6b5',0,1,0.0,0.0,NULL,'plan_18f3f77d73c422b2bedeb5d129a9',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d7718e200dd62bc747734','2026-12-23 19:06:34.492052','consumption','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',-2,-2,-1000000.0,597600.0,20.0,'plan_18f3f77d73c422b2bedeb5d129a9',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d7718e2015e6689c47cd8','2026-12-23 19:06:34.492052','consumption','3/4 oak 1da4f64e','leftover','leftover_18f3f77d66b37181be1a7a4fc6b5',-1,-1,-300000.0,298800.0,NULL,'plan_18f3f77d73c422b2bedeb5d129a9',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d7718e2026da02c075acf','2026-12-23 19:06:34.492052','new_leftover','3/4 oak 1da4f64e','leftover','leftover_18f3f77d758e8a1367adde1ac160',1,0,198400.0,0.0,NULL,'plan_18f3f77d73c422b2bedeb5d129a9',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d7718e2031d82d39abaab','2026-12-23 19:06:34.492052','new_leftover','3/4 oak 1da4f64e','leftover','leftover_18f3f77d758ec9dd261d8b322fd5',1,0,198400.0,0.0,NULL,'plan_18f3f77d73c422b2bedeb5d129a9',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d81a6c200c8d2f9b03ead','2026-12-23 19:06:34.669122','reservation','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',0,2,0.0,0.0,NULL,'plan_18f3f77d80276259554fbc3c6ac3',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d82916f008412ff1c43a4','2026-12-23 19:06:34.684502','consumption','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',-1,-1,-500000.0,300000.0,10.0,'plan_18f3f77d80276259554fbc3c6ac3',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d82916f01b51033e44e18','2026-12-23 19:06:34.684502','release','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',0,-1,0.0,0.0,NULL,'plan_18f3f77d80276259554fbc3c6ac3',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d82916f02d8d641083102','2026-12-23 19:06:34.684502','new_leftover','3/4 oak 1da4f64e','leftover','leftover_18f3f77d8195d9adedeba92cf7a5',1,0,198400.0,0.0,NULL,'plan_18f3f77d80276259554fbc3c6ac3',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d8c914400e5694a1670ca','2026-12-23 19:06:34.852263','reservation','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',0,1,0.0,0.0,NULL,'plan_18f3f77d8b369e3188ab02c1465d',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d8db28300f4e6f491c084','2026-12-23 19:06:34.871219','release','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',0,-1,0.0,0.0,NULL,'plan_18f3f77d8b369e3188ab02c1465d',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d8ed32a0005e32637a015','2026-12-23 19:06:34.890136','receipt','3/4 oak 1da4f64e','leftover','leftover_18f3f77d8ece79a1d8072d13daf6',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f77d9b288f00e999655aa809','2026-12-23 19:06:35.097059','reservation','3/4 oak 1da4f64e','plate','plate_18f3f77d621b9dd75f5ab2e03c0a',0,1,0.0,0.0,NULL,'plan_18f3f77d98fffa150703f0b33f39',NULL);
INSERT INTO "movements" VALUES('move_18f3f77d9b288f01416a413ddae8','2026-12-23 19:06:35.097059','reservation','3/4 oak 1da4f64e','leftover','leftover_18f3f77d8ece79a1d8072d13daf6',0,1,0.0,0.0,NULL,'plan_18f3f77d98fffa150703f0b33f39',NULL);
INSERT INTO "movements" VALUES('move_18f3f77db721fb00558e54ece572','2026-12-23 19:06:35.566390','reservation','3/4 oak 83a35d90','plate','plate_18f3f77da6455c1f68eda9bf87f6',0,2,0.0,0.0,NULL,'plan_18f3f77db6074d8f7a2031c25daa',NULL);
INSERT INTO "movements" VALUES('move_18f3f77db7eae800fb049eaf6ec6','2026-12-23 19:06:35.579558','receipt','3/4 oak 83a35d90','plate','plate_18f3f77da6455c1f68eda9bf87f6',2,0,1000000.0,0.0,NULL,'plan_18f3f77db6074d8f7a2031c25daa','bought on demand');
INSERT INTO "movements" VALUES('move_18f3f77db7eae8015304b23b47ea','2026-12-23 19:06:35.579558','consumption','3/4 oak 83a35d90','plate','plate_18f3f77da6455c1f68eda9bf87f6',-2,-2,-1000000.0,344824.0,20.0,'plan_18f3f77db6074d8f7a2031c25daa',NULL);
INSERT INTO "movements" VALUES('move_18f3f77db7eae8021e4fbf7446da','2026-12-23 19:06:35.579558','new_leftover','3/4 oak 83a35d90','leftover','leftover_18f3f77db711b4396486dc51d2ed',1,0,147000.0,0.0,NULL,'plan_18f3f77db6074d8f7a2031c25daa',NULL);
INSERT INTO "movements" VALUES('move_18f3f77db7eae803185524ce63ff','2026-12-23 19:06:35.579558','new_leftover','3/4 oak 83a35d90','leftover','leftover_18f3f77db711e8146f00db789155',1,0,147000.0,0.0,NULL,'plan_18f3f77db6074d8f7a2031c25daa',NULL);
INSERT INTO "movements" VALUES('move_18f3f77dc440f600193f182ff05c','2026-12-23 19:06:35.786524','reservation','3/4 oak 83a35d90','plate','plate_18f3f77da6455c1f68eda9bf87f6',0,1,0.0,0.0,NULL,'plan_18f3f77dc30b9c0a628d4ba4a7dc',NULL);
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
INSERT INTO "order_lines" VALUES('order_18f3f77d65a3cc8f13b6a9eeff49',1,NULL,NULL,'3/4 oak 1da4f64e',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f77d671c2168ac935742038d',1,'side','Side','3/4 oak 1da4f64e',600.0,500.0,3,NULL,3,'{"length_1": {"name": "ABS", "thickness": 2, "overlength": 0}, "length_2": null, "width_1": null, "width_2": null}','finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f77d77e64d594c1b286933dc',1,NULL,NULL,'3/4 oak 1da4f64e',600.0,500.0,2,0,1,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f77d83bcdca2e97b5f89b0af',1,NULL,NULL,'3/4 oak 1da4f64e',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f77d8f5b834d6428321f54f8',1,NULL,NULL,'3/4 oak 1da4f64e',600.0,500.0,2,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f77d9c28f14ade6f592c1003',1,NULL,NULL,'3/4 oak 1da4f64e',5000.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f77d9ca6adf894267efc3b31',1,NULL,NULL,'3/4 oak 1da4f64e',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f77da384d5079f7812f908d5',1,NULL,NULL,'3/4 oak 1da4f64e',200.125,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{"cabinet": "B2"}');
INSERT INTO "order_lines" VALUES('order_18f3f77da6cc0eac60549c62556d',1,'door',NULL,'3/4 oak 83a35d90',300.0,400.0,4,NULL,2,'{"length_1": null, "length_2": null, "width_1": {"name": "ABS", "thickness": 2, "overlength": 30}, "width_2": null}','finished',0,0,NULL,2.0,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f77da6cc0eac60549c62556d',2,NULL,NULL,'3/4 oak 83a35d90',100.0,500.0,0,NULL,0,NULL,'finished',3,2,1.5,NULL,NULL,'{}');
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
INSERT INTO "orders" VALUES('order_18f3f77d65a3cc8f13b6a9eeff49',NULL,2,'2026-12-23 19:06:34.199161','2026-12-23 19:06:34.210342',NULL,'cancelled',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f77d671c2168ac935742038d',NULL,3,'2026-12-23 19:06:34.223823','2026-12-23 19:06:34.495108',NULL,'completed',NULL,2,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f77d77e64d594c1b286933dc',NULL,3,'2026-12-23 19:06:34.505509','2026-12-23 19:06:34.687027',NULL,'open',NULL,2,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f77d83bcdca2e97b5f89b0af',NULL,3,'2026-12-23 19:06:34.704118','2026-12-23 19:06:34.874270',NULL,'open',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f77d8f5b834d6428321f54f8',NULL,2,'2026-12-23 19:06:34.899062','2026-12-23 19:06:35.096502',NULL,'planned','plan_18f3f77d98fffa150703f0b33f39',1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f77d9c28f14ade6f592c1003',NULL,1,'2026-12-23 19:06:35.113854','2026-12-23 19:06:35.113854',NULL,'open',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f77d9ca6adf894267efc3b31',NULL,1,'2026-12-23 19:06:35.122093','2026-12-23 19:06:35.122093',NULL,'open',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f77da384d5079f7812f908d5','K-17',1,'2026-12-23 19:06:35.237316','2026-12-23 19:06:35.237316','Kitchen','open',NULL,1,'[]','Mill','2027-03-31','{"site": "north"}');
INSERT INTO "orders" VALUES('order_18f3f77da6cc0eac60549c62556d',NULL,4,'2026-12-23 19:06:35.292318','2026-12-23 19:06:35.786152',NULL,'planned','plan_18f3f77dc30b9c0a628d4ba4a7dc',2,'[{"id": "pair", "layout": ["door", "door"], "quantity": 2, "cut": 1}]',NULL,NULL,'{}');
CREATE TABLE patterns (
	plan_id VARCHAR(40) NOT NULL, 
	position INTEGER NOT NULL, 
	stock_id TEXT NOT NULL, 
	sheets BIGINT NOT NULL, 
	document TEXT NOT NULL, 
	CONSTRAINT pk_patterns PRIMARY KEY (plan_id, position), 
	CONSTRAINT fk_patterns_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id) ON DELETE CASCADE
);
INSERT INTO "patterns" VALUES('plan_18f3f77d73c422b2bedeb5d129a9',0,'plate_18f3f77d621b9dd75f5ab2e03c0a',2,'{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3f77d671c2168ac935742038d:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500},{"stage":2,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77d73c422b2bedeb5d129a9',1,'leftover_18f3f77d66b37181be1a7a4fc6b5',1,'{"stock_id":"leftover_18f3f77d66b37181be1a7a4fc6b5","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3f77d671c2168ac935742038d:1","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77d80276259554fbc3c6ac3',0,'plate_18f3f77d621b9dd75f5ab2e03c0a',2,'{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f77d77e64d594c1b286933dc:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77d8b369e3188ab02c1465d',0,'plate_18f3f77d621b9dd75f5ab2e03c0a',1,'{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f77d83bcdca2e97b5f89b0af:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77d98fffa150703f0b33f39',0,'plate_18f3f77d621b9dd75f5ab2e03c0a',1,'{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f77d8f5b834d6428321f54f8:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77d98fffa150703f0b33f39',1,'leftover_18f3f77d8ece79a1d8072d13daf6',1,'{"stock_id":"leftover_18f3f77d8ece79a1d8072d13daf6","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f77d8f5b834d6428321f54f8:1","rotated":false}],"cuts":[],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77da1fd161c751541df646d',0,'plate_18f3f77d621b9dd75f5ab2e03c0a',1,'{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f77d9ca6adf894267efc3b31:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77db6074d8f7a2031c25daa',0,'plate_18f3f77da6455c1f68eda9bf87f6',2,'{"stock_id":"plate_18f3f77da6455c1f68eda9bf87f6","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":100,"width":500,"part_id":"order_18f3f77da6cc0eac60549c62556d:2","rotated":false},{"x":100,"y":0,"length":303,"width":404,"part_id":"order_18f3f77da6cc0eac60549c62556d:1","rotated":false},{"x":403,"y":0,"length":303,"width":404,"part_id":"order_18f3f77da6cc0eac60549c62556d:1","rotated":false}],"cuts":[{"stage":1,"x1":100,"y1":0,"x2":100,"y2":500},{"stage":1,"x1":706,"y1":0,"x2":706,"y2":500},{"stage":2,"x1":100,"y1":404,"x2":706,"y2":404},{"stage":3,"x1":403,"y1":0,"x2":403,"y2":404}],"leftovers":[{"x":706,"y":0,"length":294,"width":500}],"matches":[{"match_id":"pair","x":100,"y":0}]}');
INSERT INTO "patterns" VALUES('plan_18f3f77dc30b9c0a628d4ba4a7dc',0,'plate_18f3f77da6455c1f68eda9bf87f6',1,'{"stock_id":"plate_18f3f77da6455c1f68eda9bf87f6","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":100,"width":500,"part_id":"order_18f3f77da6cc0eac60549c62556d:2","rotated":false},{"x":100,"y":0,"length":303,"width":404,"part_id":"order_18f3f77da6cc0eac60549c62556d:1","rotated":false},{"x":403,"y":0,"length":303,"width":404,"part_id":"order_18f3f77da6cc0eac60549c62556d:1","rotated":false}],"cuts":[{"stage":1,"x1":100,"y1":0,"x2":100,"y2":500},{"stage":1,"x1":706,"y1":0,"x2":706,"y2":500},{"stage":2,"x1":100,"y1":404,"x2":706,"y2":404},{"stage":3,"x1":403,"y1":0,"x2":403,"y2":404}],"leftovers":[{"x":706,"y":0,"length":294,"width":500}],"matches":[{"match_id":"pair","x":100,"y":0}]}');
INSERT INTO "patterns" VALUES('plan_18f3f77dcc00c379a9c268b0b076',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77dcc00c379a9c268b0b076',1,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77dcd5d5c7b8d48d05c75be',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77dcf11a948936d32f55952',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":498,"y1":0,"x2":498,"y2":500},{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248},{"stage":2,"x1":502,"y1":248,"x2":1000,"y2":248}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f77dcf11a948936d32f55952',1,'board',1,'{"stock_id":"board","count":1,"length":498,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248}],"leftovers":[],"matches":[]}');
CREATE TABLE plans (
	id VARCHAR(40) NOT NULL, 
	job_id VARCHAR(40) NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	created_at DATETIME NOT NULL, 
	head TEXT NOT NULL, accepted_at DATETIME, ended_at DATETIME, completion TEXT, updated_at DATETIME, 
	CONSTRAINT pk_plans PRIMARY KEY (id), 
	CONSTRAINT uq_plans_job_id UNIQUE (job_id), 
	CONSTRAINT fk_plans_job_id FOREIGN KEY(job_id) REFERENCES jobs (id)
);
INSERT INTO "plans" VALUES('plan_18f3f77d73c422b2bedeb5d129a9','job_18f3f77d67bf81075646210fe07e','completed','2026-12-23 19:06:34.436191','{"status":"optimal","objective":23,"bound":23,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.77724586666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":3,"by_stock":[{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","sheets":2,"cost":20},{"stock_id":"leftover_18f3f77d66b37181be1a7a4fc6b5","sheets":1,"cost":3}],"parts":3,"sheet_area":1300000,"part_area":896400,"leftover_area":396800,"waste_area":6800,"yield_percent":68.95,"cuts":5,"cut_length":2800,"cycles":3,"fence_settings":5,"banding":[{"name":"ABS","thickness":2,"edges":3,"metres":1.8}],"seconds":0.189}}','2026-12-23 19:06:34.471101','2026-12-23 19:06:34.495880','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[],"location":"B"}','2026-12-23 19:06:34.495880');
INSERT INTO "plans" VALUES('plan_18f3f77d80276259554fbc3c6ac3','job_18f3f77d7860c760a9a72624734b','completed','2026-12-23 19:06:34.644024','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.70486186666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","sheets":2,"cost":20}],"parts":2,"sheet_area":1000000,"part_area":600000,"leftover_area":396800,"waste_area":3200,"yield_percent":60,"cuts":2,"cut_length":1000,"cycles":2,"fence_settings":2,"banding":[],"seconds":0.119}}','2026-12-23 19:06:34.670133','2026-12-23 19:06:34.687428','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[2],"location":null}','2026-12-23 19:06:34.687428');
INSERT INTO "plans" VALUES('plan_18f3f77d8b369e3188ab02c1465d','job_18f3f77d84a19b6c0f5651a85106','released','2026-12-23 19:06:34.829573','{"status":"optimal","objective":10,"bound":10,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"cycles":1,"fence_settings":1,"banding":[],"seconds":0.095}}','2026-12-23 19:06:34.853441','2026-12-23 19:06:34.875156',NULL,'2026-12-23 19:06:34.875156');
INSERT INTO "plans" VALUES('plan_18f3f77d98fffa150703f0b33f39','job_18f3f77d9011d2c33045e2815f56','accepted','2026-12-23 19:06:35.060880','{"status":"optimal","objective":13,"bound":13,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","sheets":1,"cost":10},{"stock_id":"leftover_18f3f77d8ece79a1d8072d13daf6","sheets":1,"cost":3}],"parts":2,"sheet_area":800000,"part_area":600000,"leftover_area":198400,"waste_area":1600,"yield_percent":75,"cuts":1,"cut_length":500,"cycles":2,"fence_settings":1,"banding":[],"seconds":0.139}}','2026-12-23 19:06:35.098796',NULL,NULL,'2026-12-23 19:06:35.098796');
INSERT INTO "plans" VALUES('plan_18f3f77da1fd161c751541df646d','job_18f3f77d9d67d755269315eb2700','proposed','2026-12-23 19:06:35.211670','{"status":"partial","objective":10,"bound":null,"gap":null,"leftover_value":3.63466666666,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[{"part_id":"order_18f3f77d9c28f14ade6f592c1003:1","quantity":1,"reason":"Part \"line 1\" (5000 × 500) fits no sheet of \"3/4 oak 1da4f64e\": it is too large. The largest is 1000 × 500. Check the part''s size and unit, or add a larger plate."}],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3f77d621b9dd75f5ab2e03c0a","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"cycles":1,"fence_settings":1,"banding":[],"seconds":0.066}}',NULL,NULL,NULL,'2026-12-23 19:06:35.211670');
INSERT INTO "plans" VALUES('plan_18f3f77db6074d8f7a2031c25daa','job_18f3f77da75cceb836901abac7e9','completed','2026-12-23 19:06:35.547894','{"status":"optimal","objective":22,"bound":22,"gap":0,"leftover_value":5.21333333332,"leftover_bound":9.87370666666,"extra_value":3,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[{"part_id":"order_18f3f77da6cc0eac60549c62556d:2","quantity":2}],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3f77da6455c1f68eda9bf87f6","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":589648,"leftover_area":294000,"waste_area":116352,"yield_percent":58.96,"cuts":8,"cut_length":4020,"cycles":1,"fence_settings":4,"banding":[{"name":"ABS","thickness":2,"edges":4,"metres":1.72}],"seconds":0.235}}','2026-12-23 19:06:35.567382','2026-12-23 19:06:35.583086','{"discarded_leftovers":[],"spoiled_parts":[{"part_id":"order_18f3f77da6cc0eac60549c62556d:1","quantity":1,"match_id":"pair"}],"uncut_sheets":[],"location":null}','2026-12-23 19:06:35.583086');
INSERT INTO "plans" VALUES('plan_18f3f77dc30b9c0a628d4ba4a7dc','job_18f3f77db8d770318e989e464cc7','accepted','2026-12-23 19:06:35.766283','{"status":"optimal","objective":12,"bound":12,"gap":0,"leftover_value":2.60666666666,"leftover_bound":7.71018666666,"extra_value":1.5,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[{"part_id":"order_18f3f77da6cc0eac60549c62556d:2","quantity":1}],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3f77da6455c1f68eda9bf87f6","sheets":1,"cost":10}],"parts":3,"sheet_area":500000,"part_area":294824,"leftover_area":147000,"waste_area":58176,"yield_percent":58.96,"cuts":4,"cut_length":2010,"cycles":1,"fence_settings":4,"banding":[{"name":"ABS","thickness":2,"edges":2,"metres":0.86}],"seconds":0.125}}','2026-12-23 19:06:35.787585',NULL,NULL,'2026-12-23 19:06:35.787585');
INSERT INTO "plans" VALUES('plan_18f3f77dcc00c379a9c268b0b076','job_18f3f77dc6f312aa81cbe0b96f32','proposed','2026-12-23 19:06:35.916560','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":741024,"leftover_area":0,"waste_area":258976,"yield_percent":74.1,"cuts":5,"cut_length":2744,"cycles":2,"fence_settings":4,"banding":[],"seconds":0.074}}',NULL,NULL,NULL,'2026-12-23 19:06:35.916560');
INSERT INTO "plans" VALUES('plan_18f3f77dcd5d5c7b8d48d05c75be','job_18f3f77dccd197ad0f0237c0dc12','proposed','2026-12-23 19:06:35.939402','{"status":"optimal","objective":494016,"bound":494016,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"board","sheets":1,"cost":10}],"parts":4,"sheet_area":500000,"part_area":494016,"leftover_area":0,"waste_area":5984,"yield_percent":98.8,"cuts":3,"cut_length":1496,"cycles":1,"fence_settings":2,"banding":[],"seconds":0.002}}',NULL,NULL,NULL,'2026-12-23 19:06:35.939402');
INSERT INTO "plans" VALUES('plan_18f3f77dcf11a948936d32f55952','job_18f3f77dce1d1e76e8e716b38ce7','proposed','2026-12-23 19:06:35.968001','{"status":"optimal","objective":1506,"bound":1506,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":1506}],"parts":6,"sheet_area":749000,"part_area":741024,"leftover_area":0,"waste_area":7976,"yield_percent":98.94,"cuts":4,"cut_length":1994,"cycles":2,"fence_settings":3,"banding":[],"seconds":0.002}}',NULL,NULL,NULL,'2026-12-23 19:06:35.968001');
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
INSERT INTO "plates" VALUES('plate_18f3f77d621b9dd75f5ab2e03c0a','P-1',10,'2026-12-23 19:06:34.139905','2026-12-23 19:06:35.095008','3/4 oak 1da4f64e','Board',1000.0,500.0,21,1,10.0,'hall',0);
INSERT INTO "plates" VALUES('plate_18f3f77d63c3e0926170d5cc59e9',NULL,2,'2026-12-23 19:06:34.167707','2026-12-23 19:06:34.172915','3/4 oak 1da4f64e',NULL,900.0,500.0,0,0,NULL,NULL,1);
INSERT INTO "plates" VALUES('plate_18f3f77da6455c1f68eda9bf87f6',NULL,4,'2026-12-23 19:06:35.283491','2026-12-23 19:06:35.785569','3/4 oak 83a35d90',NULL,1000.0,500.0,NULL,1,10.0,NULL,0);
CREATE TABLE problems (
	job_id VARCHAR(40) NOT NULL, 
	document TEXT NOT NULL, basis TEXT, brief TEXT, 
	CONSTRAINT pk_problems PRIMARY KEY (job_id), 
	CONSTRAINT fk_problems_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
INSERT INTO "problems" VALUES('job_18f3f77d67bf81075646210fe07e','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f77d671c2168ac935742038d:1","name":"Side","length":600,"width":498,"quantity":3,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 1da4f64e","banding":{"length_1":{"name":"ABS","thickness":2,"overlength":0},"length_2":null,"width_1":null,"width_2":null},"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f77d621b9dd75f5ab2e03c0a","name":"Board","length":1000,"width":500,"quantity":24,"cost":10,"value":null,"trim":null,"material":"3/4 oak 1da4f64e","can_buy":true},{"id":"leftover_18f3f77d66b37181be1a7a4fc6b5","name":"L00002","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 1da4f64e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f77d671c2168ac935742038d":1},"materials":{"3/4 oak 1da4f64e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f77d671c2168ac935742038d:1","order_id":"order_18f3f77d671c2168ac935742038d","order_reference":null,"line":1,"line_id":"side"}],"matches":[],"rates":{"3/4 oak 1da4f64e":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f77d7860c760a9a72624734b','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f77d77e64d594c1b286933dc:1","name":"line 1","length":600,"width":500,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 1da4f64e","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f77d621b9dd75f5ab2e03c0a","name":"Board","length":1000,"width":500,"quantity":22,"cost":10,"value":null,"trim":null,"material":"3/4 oak 1da4f64e","can_buy":true},{"id":"leftover_18f3f77d758e8a1367adde1ac160","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false},{"id":"leftover_18f3f77d758ec9dd261d8b322fd5","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 1da4f64e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f77d77e64d594c1b286933dc":1},"materials":{"3/4 oak 1da4f64e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f77d77e64d594c1b286933dc:1","order_id":"order_18f3f77d77e64d594c1b286933dc","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak 1da4f64e":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f77d84a19b6c0f5651a85106','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f77d83bcdca2e97b5f89b0af:1","name":"line 1","length":600,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 1da4f64e","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f77d621b9dd75f5ab2e03c0a","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak 1da4f64e","can_buy":true},{"id":"leftover_18f3f77d758e8a1367adde1ac160","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false},{"id":"leftover_18f3f77d758ec9dd261d8b322fd5","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false},{"id":"leftover_18f3f77d8195d9adedeba92cf7a5","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 1da4f64e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f77d83bcdca2e97b5f89b0af":1},"materials":{"3/4 oak 1da4f64e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f77d83bcdca2e97b5f89b0af:1","order_id":"order_18f3f77d83bcdca2e97b5f89b0af","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak 1da4f64e":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f77d9011d2c33045e2815f56','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f77d8f5b834d6428321f54f8:1","name":"line 1","length":600,"width":500,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 1da4f64e","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f77d621b9dd75f5ab2e03c0a","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak 1da4f64e","can_buy":true},{"id":"leftover_18f3f77d758e8a1367adde1ac160","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false},{"id":"leftover_18f3f77d758ec9dd261d8b322fd5","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false},{"id":"leftover_18f3f77d8195d9adedeba92cf7a5","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false},{"id":"leftover_18f3f77d8ece79a1d8072d13daf6","name":"L00008","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 1da4f64e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f77d8f5b834d6428321f54f8":1},"materials":{"3/4 oak 1da4f64e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f77d8f5b834d6428321f54f8:1","order_id":"order_18f3f77d8f5b834d6428321f54f8","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak 1da4f64e":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f77d9d67d755269315eb2700','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f77d9c28f14ade6f592c1003:1","name":"line 1","length":5000,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 1da4f64e","banding":null,"oversize":0,"premill":0},{"id":"order_18f3f77d9ca6adf894267efc3b31:1","name":"line 1","length":600,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 1da4f64e","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f77d621b9dd75f5ab2e03c0a","name":"Board","length":1000,"width":500,"quantity":20,"cost":10,"value":null,"trim":null,"material":"3/4 oak 1da4f64e","can_buy":true},{"id":"leftover_18f3f77d758e8a1367adde1ac160","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false},{"id":"leftover_18f3f77d758ec9dd261d8b322fd5","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false},{"id":"leftover_18f3f77d8195d9adedeba92cf7a5","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 1da4f64e","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 1da4f64e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f77d9c28f14ade6f592c1003":1,"order_18f3f77d9ca6adf894267efc3b31":1},"materials":{"3/4 oak 1da4f64e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f77d9c28f14ade6f592c1003:1","order_id":"order_18f3f77d9c28f14ade6f592c1003","order_reference":null,"line":1,"line_id":null},{"part_id":"order_18f3f77d9ca6adf894267efc3b31:1","order_id":"order_18f3f77d9ca6adf894267efc3b31","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak 1da4f64e":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f77da75cceb836901abac7e9','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f77da6cc0eac60549c62556d:1","name":"door","length":303,"width":404,"quantity":4,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 83a35d90","banding":{"length_1":null,"length_2":null,"width_1":{"name":"ABS","thickness":2,"overlength":30},"width_2":null},"oversize":2,"premill":1},{"id":"order_18f3f77da6cc0eac60549c62556d:2","name":"line 2","length":100,"width":500,"quantity":0,"extra":3,"can_rotate":false,"value":1.5,"material":"3/4 oak 83a35d90","banding":null,"oversize":0,"premill":1}],"stock":[{"id":"plate_18f3f77da6455c1f68eda9bf87f6","name":"3/4 oak 83a35d90","length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":"3/4 oak 83a35d90","can_buy":true}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 83a35d90":{"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":2,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":[{"id":"pair","layout":["order_18f3f77da6cc0eac60549c62556d:1","order_18f3f77da6cc0eac60549c62556d:1"],"quantity":2}],"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f77da6cc0eac60549c62556d":1},"materials":{"3/4 oak 83a35d90":{"thickness":18.0,"has_grain":true,"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":1.0}},"turned":[],"parts":[{"part_id":"order_18f3f77da6cc0eac60549c62556d:1","order_id":"order_18f3f77da6cc0eac60549c62556d","order_reference":null,"line":1,"line_id":"door"},{"part_id":"order_18f3f77da6cc0eac60549c62556d:2","order_id":"order_18f3f77da6cc0eac60549c62556d","order_reference":null,"line":2,"line_id":null}],"matches":[{"match_id":"pair","order_id":"order_18f3f77da6cc0eac60549c62556d","id":"pair","part_ids":["order_18f3f77da6cc0eac60549c62556d:1","order_18f3f77da6cc0eac60549c62556d:1"]}],"rates":{"3/4 oak 83a35d90":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f77db8d770318e989e464cc7','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f77da6cc0eac60549c62556d:1","name":"door","length":303,"width":404,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 83a35d90","banding":{"length_1":null,"length_2":null,"width_1":{"name":"ABS","thickness":2,"overlength":30},"width_2":null},"oversize":2,"premill":1},{"id":"order_18f3f77da6cc0eac60549c62556d:2","name":"line 2","length":100,"width":500,"quantity":0,"extra":1,"can_rotate":false,"value":1.5,"material":"3/4 oak 83a35d90","banding":null,"oversize":0,"premill":1}],"stock":[{"id":"plate_18f3f77da6455c1f68eda9bf87f6","name":"3/4 oak 83a35d90","length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":"3/4 oak 83a35d90","can_buy":true},{"id":"leftover_18f3f77db711b4396486dc51d2ed","name":"L00010","length":294,"width":500,"quantity":1,"cost":1.47,"value":1.47,"trim":0,"material":"3/4 oak 83a35d90","can_buy":false},{"id":"leftover_18f3f77db711e8146f00db789155","name":"L00011","length":294,"width":500,"quantity":1,"cost":1.47,"value":1.47,"trim":0,"material":"3/4 oak 83a35d90","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 83a35d90":{"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":2,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":[{"id":"pair","layout":["order_18f3f77da6cc0eac60549c62556d:1","order_18f3f77da6cc0eac60549c62556d:1"],"quantity":1}],"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f77da6cc0eac60549c62556d":2},"materials":{"3/4 oak 83a35d90":{"thickness":18.0,"has_grain":true,"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":1.0}},"turned":[],"parts":[{"part_id":"order_18f3f77da6cc0eac60549c62556d:1","order_id":"order_18f3f77da6cc0eac60549c62556d","order_reference":null,"line":1,"line_id":"door"},{"part_id":"order_18f3f77da6cc0eac60549c62556d:2","order_id":"order_18f3f77da6cc0eac60549c62556d","order_reference":null,"line":2,"line_id":null}],"matches":[{"match_id":"pair","order_id":"order_18f3f77da6cc0eac60549c62556d","id":"pair","part_ids":["order_18f3f77da6cc0eac60549c62556d:1","order_18f3f77da6cc0eac60549c62556d:1"]}],"rates":{"3/4 oak 83a35d90":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f77dc6f312aa81cbe0b96f32','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null,"can_buy":true}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL,'{}');
INSERT INTO "problems" VALUES('job_18f3f77dccd197ad0f0237c0dc12','{"variant":"knapsack","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null,"can_buy":true}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL,'{}');
INSERT INTO "problems" VALUES('job_18f3f77dce1d1e76e8e716b38ce7','{"variant":"strip_packing","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null,"can_buy":true}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL,'{}');
INSERT INTO "problems" VALUES('job_18f3f77e101a389b9c4f62cf06d3','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
INSERT INTO "problems" VALUES('job_18f3f77e10405a2732d2019dedaf','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
INSERT INTO "problems" VALUES('job_18f3f77e1048d541e25ac9321811','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
INSERT INTO "problems" VALUES('job_18f3f77e104f40746a7be35cbbaa','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
CREATE TABLE webhooks (
	id VARCHAR(40) NOT NULL, 
	url TEXT NOT NULL, 
	events JSON NOT NULL, 
	name TEXT, 
	secret TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_webhooks PRIMARY KEY (id)
);
INSERT INTO "webhooks" VALUES('webhook_18f3f77d611ff1d82322f6dfe306','http://127.0.0.1:38303/erp','["job.succeeded", "job.failed", "job.cancelled", "plan.proposed", "plan.accepted", "plan.completed", "plan.released"]','erp','whsec_j+G5j+348nalRErX8jB8v6Ph2R5hUA1HDFZRrA1J2R0=','2026-12-23 19:06:34.123408');
INSERT INTO "webhooks" VALUES('webhook_18f3f77d617ecfd02042b5e7fa6a','http://127.0.0.1:38303/broken','["plan.released"]','broken','whsec_O+xKJMdguDa5EMpgmECwenZvXRe1NwIZZohh6Y3fJt8=','2026-12-23 19:06:34.129627');
CREATE TABLE workers (
	id VARCHAR(40) NOT NULL, 
	lease_until DATETIME NOT NULL, 
	CONSTRAINT pk_workers PRIMARY KEY (id)
);
INSERT INTO "workers" VALUES('worker_0000000000000000000000000000','2026-12-23 19:06:52.074009');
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
COMMIT;
